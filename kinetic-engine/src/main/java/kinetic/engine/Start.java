package kinetic.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.Physics;
import kinetic.api.StateFunction;
import kinetic.engine.audit.Steadiness;
import kinetic.engine.diagnostic.SurfaceFaults;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.ghost.InadmissibleBoundaryException;
import kinetic.engine.mesh.ghost.Reflecting;
import kinetic.engine.mesh.ghost.SideConditions;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.equations.EquationKeys;
import kinetic.engine.setup.settings.Choice;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.setup.wiring.Run;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a wired run to time 0, and finds the mistakes that only the values on the grid show. */
final class Start {
  private static final Logger LOG = LoggerFactory.getLogger(Start.class);

  private Start() {}

  /** Also creates the exact solution of a split run, whose file the check has not read. */
  static StateFunction initialState(Settings settings, Run run) {
    if (run.ranks().size() > 1) {
      settings.exact().state().ifPresent(exact -> exact.create(run.physics()));
    }
    return settings.initial().create(run.physics());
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

  /** Loads the initial state. All ranks find the same mistake, if there is one. */
  static void prepare(Settings settings, Run run, StateFunction initial) {
    settings.medium().requireFinite(run.layout(), run.ranks());
    settings.medium().equilibrium().ifPresent(entry -> requireSteady(settings, entry));
    List<String> thinParts =
        new ObstacleCheck(settings.obstacles(), settings.grid(), run.measurer()).run();
    Optional<Violation> violation = run.solver().load(initial);
    if (violation.filter(found -> found.quantity().equals(Violation.DIFFUSIVITY)).isPresent()) {
      throw negativeDiffusion(settings.physics().entry(), violation.get());
    }
    if (violation.isPresent()) {
      throw inadmissible(settings.initial().entry(), violation.get());
    }
    try {
      Optional<String> refusal = run.solver().start();
      if (refusal.isPresent()) {
        throw settings.initial().entry().mistake(refusal.get());
      }
    } catch (InadmissibleBoundaryException e) {
      throw inadmissible(settings.sides().get(e.side()).entry(), e.violation());
    }
    requireSoundSurfaces(settings, run);
    settings.exact().caveat().ifPresent(caveat -> LOG.warn("{}", caveat));
    thinParts.forEach(warning -> LOG.warn("{}", warning));
    PassableWalls.warn(settings);
    settings.caveats().forEach(caveat -> LOG.warn("{}", caveat));
  }

  /** Every rank looks at the whole grid. */
  private static void requireSteady(Settings settings, Entry equilibrium) {
    Physics own = settings.physics().create(null);
    Optional<String> fault =
        new Steadiness(
                own,
                settings.grid(),
                settings.medium().medium(),
                settings.newSources(own).all(),
                (side, ghost) -> settings.sides().get(side).reflectsAt(ghost),
                (side, ghost) -> {
                  SideConditions found = new SideConditions(1);
                  Reflecting.describe(
                      settings.sides().get(side).create(own), ghost, side, found, 0, 1);
                  return found;
                },
                settings.medium().isTabulated(),
                !settings.obstacles().isEmpty())
            .fault();
    if (fault.isPresent()) {
      throw equilibrium.mistake(fault.get());
    }
  }

  private static InvalidCaseException negativeDiffusion(Entry physics, Violation violation) {
    Map<String, Entry> keys = physics.asPluginTable();
    return keys.getOrDefault("viscosity", keys.getOrDefault(EquationKeys.DIFFUSIVITY, physics))
        .mistake("in the initial state, " + violation.describe() + ". Change this, or the state.");
  }

  private static void requireSoundSurfaces(Settings settings, Run run) {
    if (!settings.obstacles().isEmpty()) {
      Optional<SurfaceFaults.Fault> fault = run.measurer().take(SurfaceFaults.class);
      if (fault.isPresent()) {
        throw settings
            .obstacles()
            .surfaces()
            .get(fault.get().body())
            .entry()
            .mistake(fault.get().what());
      }
    }
  }

  private static InvalidCaseException inadmissible(Entry state, Violation violation) {
    Entry place = state.asPluginTable().getOrDefault(violation.quantity(), state);
    return place.mistake(
        "the state is not admissible: " + violation.describe() + ". Change it there.");
  }
}
