package kinetic.engine.io.frame;

import java.util.Arrays;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Block;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.setup.wiring.Run;
import org.jspecify.annotations.Nullable;

/** The values in this rank's block, by their indices in the grid, until the next step. */
public final class OwnCells implements Cells {
  private final Settings settings;
  private final Run run;
  private final Block block;
  private @Nullable StateFunction given;
  private @Nullable StateFunction exact;

  public OwnCells(Settings settings, Run run) {
    this.settings = settings;
    this.run = run;
    block = run.scheme().layout().block();
  }

  public Block block() {
    return block;
  }

  @Override
  public void read(CellValues values, int from, int to, int j, int k, double[][] variables) {
    copy(values, from, to, j, k, variables, from);
  }

  /** Writes a frame's values of this rank's part of a row, starting at index 0. */
  public void readPart(int j, int k, double[][] variables) {
    copy(CellValues.SHOWN, block.start(0), block.end(0), j, k, variables, 0);
  }

  /** As {@link #read}, with the first cell at index {@code at}. */
  void copy(CellValues values, int from, int to, int j, int k, double[][] variables, int at) {
    int row = run.scheme().layout().row(j - block.start(1), k - block.start(2));
    int first = run.scheme().layout().first() + from - block.start(0);
    int end = first + to - from;
    StateFunction function = functionOf(values);
    double[][] found =
        function == null
            ? run.solution().variablesOf(run.solver().state(), row, first, end)
            : run.solution().evaluate(function, run.solver().time(), row, first, end);
    for (int variable = 0; variable < found.length; variable++) {
      System.arraycopy(found[variable], first, variables[variable], at, to - from);
    }
  }

  private @Nullable StateFunction functionOf(CellValues values) {
    if (values == CellValues.EXACT) {
      if (exact == null) {
        exact = settings.exact().orElseThrow().create(run.physics());
      }
      return exact;
    }
    // The way to conserved variables and back would change the last digits of a file's values.
    if (values == CellValues.SHOWN && run.solver().steps() == 0 && settings.startsFromFile()) {
      if (given == null) {
        given = settings.initial().create(run.physics());
      }
      return given;
    }
    return null;
  }

  /**
   * Over all ranks, for each variable of a frame: minus its least finite value, then its largest.
   */
  public double[] extrema() {
    double[][] row = new double[run.scheme().variables()][block.cells(0)];
    double[] extrema = new double[2 * row.length];
    Arrays.fill(extrema, Double.NEGATIVE_INFINITY);
    for (int k = block.start(2); k < block.end(2); k++) {
      for (int j = block.start(1); j < block.end(1); j++) {
        readPart(j, k, row);
        for (int variable = 0; variable < row.length; variable++) {
          for (double value : row[variable]) {
            if (-value > extrema[2 * variable] && Double.isFinite(value)) {
              extrema[2 * variable] = -value;
            }
            if (value > extrema[2 * variable + 1] && Double.isFinite(value)) {
              extrema[2 * variable + 1] = value;
            }
          }
        }
      }
    }
    run.ranks().max(extrema);
    return extrema;
  }
}
