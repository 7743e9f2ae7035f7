package kinetic.engine.setup.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kinetic.api.FrameWriter;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Source;
import kinetic.api.StateFunction;
import kinetic.engine.diagnostic.GivenStates;
import kinetic.engine.load.UsedPlugin;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.floor.Sizes;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.plugin.Registry;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.casefile.InputFile;
import kinetic.engine.solver.source.Sources;

/**
 * A case that has been checked, with its plugins chosen.
 *
 * @param caveats what a run of it warns of at the start
 * @param resolved the case as nested maps, with every default filled in
 */
public record Settings(
    Grid grid,
    Entry cells,
    Choice<Physics> physics,
    Choice<StateFunction> initial,
    Exact exact,
    List<Side> sides,
    Obstacles obstacles,
    List<Choice<Source>> sources,
    MediumSettings medium,
    MethodSettings scheme,
    Timeline timeline,
    List<Choice<FrameWriter>> writers,
    Measures measures,
    List<String> caveats,
    List<InputFile> inputs,
    List<UsedPlugin> plugins,
    Map<String, Object> resolved) {

  /**
   * Checks a case, whose paths are relative to {@code folder}.
   *
   * @throws InvalidCaseException with all the mistakes that could be found
   */
  public static Settings read(Entry root, Path folder, Registry registry) {
    Mistakes mistakes = new Mistakes();
    Optional<Settings> settings =
        mistakes.attempt(() -> new SettingsReader(root, folder, registry, mistakes).read());
    mistakes.throwIfAny();
    return settings.orElseThrow();
  }

  private boolean startsFromFile() {
    return initial.name().equals(StateReader.FILE);
  }

  /** Whether odd and even steps differ, as they do in the order of the one-step method's passes. */
  public boolean stepsAlternate() {
    return scheme instanceof OneStepSettings && grid.dimensions() > 1;
  }

  public boolean isPeriodic(int axis) {
    return sides.get(2 * axis).periodic();
  }

  /** Creates the boundaries of the thread that has this physics. */
  public Boundaries newBoundaries(Physics own) {
    return new Boundaries(sides.stream().map(side -> side.create(own)).toList());
  }

  /** Creates the sources of the thread that has this physics. */
  public Sources newSources(Physics own) {
    return Sources.of(
        own, sources.stream().map(choice -> choice.create(own)).toList(), medium.medium(), grid);
  }

  /** Whether the case or its physics has a source. */
  public boolean isForced() {
    return !sources.isEmpty() || physics.create(null).hasSource();
  }

  /** A new physics as the numerics see it. */
  public Physics newPhysics(Sizes sizes) {
    return medium
        .medium()
        .around(physics.create(null), inner -> FlooredPhysics.of(inner, grid.dimensions(), sizes));
  }

  /** The states that frames and errors read, for the thread that has this physics. */
  public GivenStates givenStates(Physics own) {
    return new GivenStates(
        startsFromFile() ? Optional.of(() -> initial.create(own)) : Optional.empty(),
        exact.state().map(choice -> () -> choice.create(own)));
  }
}
