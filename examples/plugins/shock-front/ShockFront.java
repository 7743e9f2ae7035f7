import java.util.List;
import kinetic.api.*;

/**
 * Follows the steepest jump of a variable along the middle row of the grid. Its position is the
 * centre of the differences around the largest one, which places it to a fraction of a cell.
 */
public final class ShockFront extends AbstractPlugin implements MeasurementPlugin {
  private static final Option<String> VARIABLE =
      Option.text("variable", "The variable that jumps").orElse("p");

  /** A scheme spreads a shock over about this many faces on either side. */
  private static final int WIDTH = 3;

  public ShockFront() {
    super("shock-front", "The position along x of the steepest jump, and its height", VARIABLE);
  }

  @Override
  public Measurement create(Options options, Setup setup) {
    List<String> variables = setup.physics().variables();
    int variable = variables.indexOf(options.get(VARIABLE));
    if (variable < 0) {
      throw new IllegalArgumentException("variable has to be one of " + variables);
    }
    return new Front(setup.grid(), variable, new ScratchRows(variable + 1));
  }

  private record Front(Grid grid, int variable, ScratchRows rows) implements Measurement {
    @Override
    public List<String> quantities() {
      return List.of("position", "height");
    }

    @Override
    public void measure(Frame frame, double[] values) {
      double[][] row = rows.get(grid.cells(0));
      frame.readRow(grid.cells(1) / 2, grid.cells(2) / 2, row);
      double[] u = row[variable];
      int steepest = 1;
      for (int i = 2; i < u.length; i++) {
        if (Math.abs(u[i] - u[i - 1]) > Math.abs(u[steepest] - u[steepest - 1])) {
          steepest = i;
        }
      }
      double height = 0;
      double moment = 0;
      for (int i = Math.max(1, steepest - WIDTH); i <= steepest + WIDTH && i < u.length; i++) {
        double face = (grid.centre(0, i - 1) + grid.centre(0, i)) / 2;
        height += u[i] - u[i - 1];
        moment += (u[i] - u[i - 1]) * face;
      }
      values[0] = height == 0 ? Double.NaN : moment / height;
      values[1] = Math.abs(height);
    }
  }
}
