package kinetic.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.Measurement;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.Integrals;
import kinetic.engine.diagnostic.Observables;
import kinetic.engine.diagnostic.Probes;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.setup.settings.Measures;

/** What a case asks to be measured, on the present state. Names keep the order of the case. */
final class Measurements {
  private final Leader leader;
  private final Observables observables;
  private final List<Measures.Instrument> instruments;
  private final List<Measurement> parts;
  private final List<String> columns;

  /** Lets each plugin refuse the initial state. */
  Measurements(Leader leader, Frame initial) {
    this.leader = leader;
    Physics physics = leader.subdomain.run.physics();
    observables = leader.subdomain.settings.measures().observables();
    instruments = leader.subdomain.settings.measures().instruments();
    parts = instruments.stream().map(each -> each.choice().create(physics)).toList();
    columns = FrameVariables.of(physics, observables.derived().names());
    for (int n = 0; n < parts.size(); n++) {
      int number = n;
      instruments.get(n).choice().check(() -> readPlugin(number, initial));
    }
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
}
