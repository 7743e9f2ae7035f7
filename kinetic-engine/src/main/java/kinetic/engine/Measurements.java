package kinetic.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.Measurement;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.Bounds;
import kinetic.engine.diagnostic.Errors;
import kinetic.engine.diagnostic.Integrals;
import kinetic.engine.diagnostic.Interventions;
import kinetic.engine.diagnostic.Observables;
import kinetic.engine.diagnostic.Probes;
import kinetic.engine.diagnostic.Totals;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.io.checkpoint.Header;
import kinetic.engine.setup.settings.Measures;
import kinetic.engine.setup.settings.Settings;

/** What is measured on the present state, by name. Names keep the order of the case. */
final class Measurements {
  private final Leader leader;
  private final Settings settings;
  private final Physics physics;
  private final Observables observables;
  private final List<Measures.Instrument> instruments;
  private final List<Measurement> parts;
  private final List<String> columns;

  /** Lets each plugin refuse the initial state. */
  Measurements(Leader leader, Frame initial) {
    this.leader = leader;
    settings = leader.subdomain.settings;
    physics = leader.subdomain.run.physics();
    observables = settings.measures().observables();
    instruments = settings.measures().instruments();
    parts = instruments.stream().map(each -> each.choice().create(physics)).toList();
    columns = FrameVariables.of(physics, observables.derived().names());
    for (int n = 0; n < parts.size(); n++) {
      int number = n;
      instruments.get(n).choice().check(() -> readPlugin(number, initial));
    }
  }

  Map<String, Double> totals() {
    return byName(physics.conservedVariables(), leader.measure(Totals.class));
  }

  Map<String, Extrema> extrema() {
    double[][] bounds = leader.measure(Bounds.class);
    return byName(
        physics.variables(),
        name -> {
          double[] range = bounds[physics.variables().indexOf(name)];
          return new Extrema(range[0], range[1]);
        });
  }

  Map<String, ErrorNorms> errors() {
    if (settings.exact().state().isEmpty()) {
      return Map.of();
    }
    double[][] errors = leader.measure(Errors.class);
    return byName(
        settings.exact().variables(),
        name -> {
          double[] norms = errors[physics.variables().indexOf(name)];
          return new ErrorNorms(norms[0], norms[1], norms[2]);
        });
  }

  /** Adds what the stabilisers did before a resumption. */
  Map<String, StabiliserActivity> stabiliserActivity(List<Header.Activity> earlierActivity) {
    List<String> names = settings.scheme().stabiliserNames();
    long[][] counts = leader.measure(Interventions.class);
    return byName(
        names,
        name -> {
          long limited = counts[names.indexOf(name)][0];
          long flagged = counts[names.indexOf(name)][1];
          for (Header.Activity earlier : earlierActivity) {
            if (earlier.name().equals(name)) {
              limited += earlier.limitedValues();
              flagged += earlier.flaggedPoints();
            }
          }
          return new StabiliserActivity(limited, flagged);
        });
  }

  Map<String, Double> integrals() {
    List<String> names = observables.integrals().names();
    return names.isEmpty() ? Map.of() : byName(names, leader.measure(Integrals.class));
  }

  Map<String, List<Double>> probePoints() {
    Map<String, List<Double>> points = new LinkedHashMap<>();
    observables.probes().forEach(probe -> points.put(probe.name(), probe.at()));
    return Collections.unmodifiableMap(points);
  }

  Map<String, Map<String, Double>> probes() {
    if (observables.probes().isEmpty()) {
      return Map.of();
    }
    double[][] values = leader.measure(Probes.class);
    Map<String, Map<String, Double>> probes = new LinkedHashMap<>();
    for (int n = 0; n < values.length; n++) {
      probes.put(observables.probes().get(n).name(), byName(columns, values[n]));
    }
    return Collections.unmodifiableMap(probes);
  }

  Map<String, Double> ofPlugins(Frame frame) {
    Map<String, Double> all = new LinkedHashMap<>();
    IntStream.range(0, parts.size()).forEach(n -> all.putAll(readPlugin(n, frame)));
    return Collections.unmodifiableMap(all);
  }

  private Map<String, Double> readPlugin(int number, Frame frame) {
    List<String> names = instruments.get(number).names();
    double[] values = new double[names.size()];
    Arrays.fill(values, Double.NaN);
    parts.get(number).measure(frame, values);
    return byName(names, values);
  }

  private static Map<String, Double> byName(List<String> names, double[] values) {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int n = 0; n < values.length; n++) {
      map.put(names.get(n), values[n]);
    }
    return Collections.unmodifiableMap(map);
  }

  private static <T> Map<String, T> byName(List<String> names, Function<String, T> value) {
    Map<String, T> map = new LinkedHashMap<>();
    names.forEach(name -> map.put(name, value.apply(name)));
    return Collections.unmodifiableMap(map);
  }
}
