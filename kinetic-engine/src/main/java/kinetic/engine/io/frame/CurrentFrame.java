package kinetic.engine.io.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kinetic.api.Frame;
import kinetic.engine.diagnostic.CellValues;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.io.Stretches;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.solver.Solver;

/** The solver's present state, as writers see it. */
public final class CurrentFrame implements Frame, Stretches.Source {
  private final Settings settings;
  private final Solver solver;
  private final List<Double> times;
  private final Cells cells;
  private final Optional<SharedImage> sharedImage;
  private final int ofPhysics;
  private final boolean last;

  /**
   * Takes the times of the frames up to the present.
   *
   * @param sharedImage how the ranks write an image together, if there are several
   * @param ofPhysics how many variables the physics has
   */
  public CurrentFrame(
      Settings settings,
      Solver solver,
      List<Double> times,
      Cells cells,
      Optional<SharedImage> sharedImage,
      int ofPhysics,
      boolean last) {
    this.ofPhysics = ofPhysics;
    this.last = last;
    this.settings = settings;
    this.solver = solver;
    this.times = times;
    this.cells = cells;
    this.sharedImage = sharedImage;
  }

  Optional<SharedImage> sharedImage() {
    return sharedImage;
  }

  @Override
  public int index() {
    return time() > times.getLast() ? times.size() : times.size() - 1;
  }

  @Override
  public double time() {
    return solver.time();
  }

  @Override
  public double timeOf(int frame) {
    return frame == index() ? time() : times.get(frame);
  }

  @Override
  public boolean isLast() {
    return last;
  }

  @Override
  public List<String> derivedVariables() {
    return FrameVariables.further(hasSolid(), settings.measures().observables().derived().names());
  }

  @Override
  public boolean hasSolid() {
    return !settings.obstacles().isEmpty();
  }

  @Override
  public void readRow(int j, int k, double[][] variables) {
    readCells(0, settings.grid().cells(0), j, k, variables);
  }

  @Override
  public void readCells(int from, int to, int j, int k, double[][] variables) {
    read(from, to, j, k, variables, from);
  }

  @Override
  public void readStretch(int from, int to, int j, int k, double[][] variables) {
    read(from, to, j, k, variables, 0);
  }

  private void read(int from, int to, int j, int k, double[][] variables, int at) {
    cells.read(CellValues.SHOWN, from, to, j, k, variables, at);
    if (variables.length > ofPhysics && !derivedVariables().isEmpty()) {
      cells.read(CellValues.DERIVED, from, to, j, k, Cells.after(ofPhysics, variables), at);
    }
  }

  @Override
  public List<String> exactVariables() {
    return settings.exact().variables();
  }

  @Override
  public void readExactRow(int j, int k, double[][] variables) {
    readExactStretch(0, settings.grid().cells(0), j, k, variables);
  }

  @Override
  public void readExactStretch(int from, int to, int j, int k, double[][] variables) {
    if (settings.exact().state().isEmpty()) {
      for (double[] row : variables) {
        Arrays.fill(row, 0, to - from, Double.NaN);
      }
      return;
    }
    cells.read(CellValues.EXACT, from, to, j, k, variables, 0);
  }
}
