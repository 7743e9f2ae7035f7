package kinetic.engine.setup.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kinetic.api.Formula;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.medium.Profile;
import org.jspecify.annotations.Nullable;

/** Runs a compiled formula on rows, a short stretch at a time. */
public final class Evaluator implements Formula {
  private static final int STRETCH = 128;
  private static final double[][] NO_VARIABLES = {};

  private final Instruction[] instructions;
  private final double[][] values;
  private final int result;
  private final @Nullable Formula[] profiles;
  private final ScratchRows profileRows = new ScratchRows(1);
  private final @Nullable TimeBounds timeBounds;

  Evaluator(List<Instruction> instructions, int result) {
    this.instructions = instructions.toArray(Instruction[]::new);
    this.result = result;
    values = new double[instructions.size()][STRETCH];
    profiles = new Formula[values.length];
    for (int n = 0; n < values.length; n++) {
      if (instructions.get(n) instanceof Instruction.Sampled(Profile profile)) {
        profiles[n] = profile.newFormula();
      }
      if (instructions.get(n) instanceof Instruction.Constant(double value)) {
        Arrays.fill(values[n], value);
      }
    }
    timeBounds = TimeBounds.of(instructions, result, values);
  }

  @Override
  public void evaluate(Points points, double[] out, int from, int to) {
    evaluate(points, NO_VARIABLES, out, from, to);
  }

  /** Evaluates a formula that may use the physics' variables. */
  public void evaluate(Points points, double[][] variables, double[] out, int from, int to) {
    Timing timing = points instanceof Timing.Asker asker ? asker.timing() : null;
    for (int start = from; start < to; start += STRETCH) {
      int length = Math.min(STRETCH, to - start);
      for (int n = 0; n < instructions.length; n++) {
        switch (instructions[n]) {
          case Instruction.Constant _ -> {}
          case Instruction.Time _ ->
              Arrays.fill(values[n], 0, length, timing == null ? points.time() : timing.start());
          case Instruction.Coordinate(int axis) ->
              System.arraycopy(points.coordinate(axis), start, values[n], 0, length);
          case Instruction.Variable(int position) ->
              System.arraycopy(variables[position], start, values[n], 0, length);
          case Instruction.Sampled(Profile profile) ->
              System.arraycopy(
                  sample(n, profile, points, start, start + length), start, values[n], 0, length);
          case Instruction.Apply(Operator operator, int a, int b, int c) ->
              operator.apply(values[a], values[b], values[c], values[n], length);
        }
      }
      System.arraycopy(values[result], 0, out, start, length);
      if (timing != null && timeBounds != null) {
        timeBounds.examine(timing, start, length);
      }
    }
  }

  private double[] sample(int n, Profile profile, Points points, int from, int to) {
    double[] row = points instanceof Profile.Known known ? known.valuesOf(profile) : null;
    if (row == null) {
      row = profileRows.get(to)[0];
      Objects.requireNonNull(profiles[n]).evaluate(points, row, from, to);
    }
    return row;
  }
}
