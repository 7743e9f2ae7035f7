package kinetic.engine.solver;

import java.util.List;
import java.util.Optional;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;

/** A way to advance the solution by one step. All ranks call each method together. */
public interface Method {
  /** What a method needs, which is known before anything is laid out. */
  interface Needs {
    /** The layers of ghost cells beyond each side of a block. */
    int ghostCells();

    /** The memory of the fields on a layout. */
    double bytes(Layout layout, int threads);
  }

  /** How many face values a stabiliser has changed, and how many points it has flagged. */
  record Activity(long limitedValues, long flaggedPoints) {}

  /** The solution. */
  State state();

  /**
   * Completes the initial state, whose conserved variables are set and surveyed.
   *
   * @param speeds those of the cells and of the states that the boundaries hold
   * @return why the method cannot start from it, with the remedy
   */
  Optional<String> start(Speeds speeds);

  /** A number that the method chose at the start, and that a checkpoint has to keep; or 0. */
  default double constant() {
    return 0;
  }

  /** Takes a checkpoint's {@link #constant()}, or returns false if that is none of this method. */
  default boolean resume(double constant) {
    return constant == 0;
  }

  /** The speed at which the method carries signals, where the flow has these speeds. */
  double signalSpeed(Speeds speeds);

  /** How long a step may be at these speeds, and at their diffusivity. */
  double longestStep(Speeds speeds);

  /** How long it could be without the diffusion. */
  double longestStepOfWaves(Speeds speeds);

  /** How long it could be with the diffusion alone. */
  double longestStepOfDiffusion(Speeds speeds);

  /**
   * Whether the first two steps are a quarter and a half as long. The waves that a jump breaks into
   * are faster than the initial speeds tell.
   */
  boolean startsGently();

  /**
   * Whether it takes mild sources in its own stages, unless {@link Step#isSplit()}. If not, the
   * solver advances the held ghost cells with the sources too, and the method keeps them.
   */
  boolean takesSources();

  /** The largest rate of a source, times the step, that it takes in its stages. */
  default double mostSourceRate() {
    return 0;
  }

  /** Whether it finds the entropy solution where the flux is not convex. */
  boolean takesAnyFlux();

  /** Warns if the method is not fit for the speeds with which a step begins. */
  default void review(Step step) {}

  /**
   * Computes and surveys {@link #result()}, and leaves the solution as it is. Its ghost cells are
   * filled for the start of the step, except those that other ranks have.
   *
   * @return the step's length if the method has done what it can, or else a shorter one to try
   */
  double attempt(Step step);

  /** The state that the last attempt ended with. */
  State result();

  /** Makes the result the solution. */
  void accept();

  /** What a user can try after a step has failed, as a sentence. */
  String advice();

  /** What the stabilisers have done on this rank, in the order of the case. */
  default List<Activity> activity() {
    return List.of();
  }
}
