package kinetic.engine.solver;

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
  double constant();

  /** Takes a checkpoint's {@link #constant()}, or returns false if that is none of this method. */
  boolean resume(double constant);

  /** The speed at which the method carries signals, where the flow has these speeds. */
  double signalSpeed(Speeds speeds);

  /** How long a step may be at these speeds. */
  double longestStep(Speeds speeds);

  /** Warns if the method is not fit for the speeds with which a step begins. */
  void review(Step step);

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

  int stabiliserCount();

  /** How many of this rank's face values the stabiliser at a position has changed. */
  long limitedValues(int stabiliser);

  /** How many of this rank's points the stabiliser at a position has flagged. */
  long flaggedPoints(int stabiliser);
}
