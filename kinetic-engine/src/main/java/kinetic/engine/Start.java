package kinetic.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.StateFunction;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.ghost.InadmissibleBoundaryException;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.settings.Choice;
import kinetic.engine.setup.settings.SchemeSettings;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.setup.wiring.Run;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a wired run to time 0, and finds the mistakes that only the values on the grid show. */
final class Start {
  private static final Logger LOG = LoggerFactory.getLogger(Start.class);

  private Start() {}

  /** Also creates the exact solution of a split run, whose file the check has not read. */
  static StateFunction initialState(Settings settings, Run run) {
    if (run.ranks().size() > 1) {
      settings.exact().ifPresent(exact -> exact.create(run.physics()));
    }
    return settings.initial().create(run.physics());
  }

  /** All ranks find the same mistake, if there is one. */
  static void prepare(Settings settings, Run run, StateFunction initial) {
    loadInitialState(settings, run, initial);
    SchemeSettings scheme = settings.scheme();
    if (scheme.cfl() > scheme.stabilityLimit()) {
      LOG.warn(
          "scheme.cfl = {} is above {}, the stability limit of this stencil and integrator.",
          Words.number(scheme.cfl()),
          Words.number(scheme.stabilityLimit()));
    }
  }

  static List<FrameWriter> writers(Settings settings, Run run, Frame initial) {
    List<FrameWriter> writers = new ArrayList<>();
    for (Choice<FrameWriter> choice : settings.writers()) {
      FrameWriter writer = choice.create(run.physics());
      writers.add(
          choice.check(
              () -> {
                writer.check(initial);
                return writer;
              }));
    }
    return writers;
  }

  private static void loadInitialState(Settings settings, Run run, StateFunction initial) {
    Optional<Violation> defect = run.solution().load(initial, run.solver().state());
    if (defect.isPresent()) {
      throw inadmissible(settings.initial().entry(), defect.get());
    }
    try {
      if (run.solver().start() == 0
          && settings.scheme().epsilon() > 0
          && settings.scheme().lambda().isEmpty()) {
        throw settings
            .initial()
            .entry()
            .mistake(
                "nothing moves in this state, so it gives no lambda for epsilon > 0. Set scheme.lambda.");
      }
    } catch (InadmissibleBoundaryException e) {
      throw inadmissible(settings.sides().get(e.side()).entry(), e.defect());
    }
  }

  private static InvalidCaseException inadmissible(Entry state, Violation defect) {
    Entry place = state.asPluginTable().getOrDefault(defect.quantity(), state);
    return place.mistake(
        "the state is not admissible: " + defect.describe() + ". Change it there.");
  }
}
