package kinetic.engine.setup.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.mesh.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a formula on an interval of time, point by point. The terms that do not depend on time,
 * the variables among them, keep the values that the {@link Evaluator} has just given them.
 */
final class TimeBounds {
  /** Bits of what a term depends on, after one for each axis. */
  private static final int VARIABLES = 1 << 3, TIME = 1 << 4;

  /** The search for a switch gives up on a condition that bounds cannot decide, such as t > t. */
  private static final int MOST_TRIES = 4096;

  /** Near time 0, it stops at this share of the interval, long before the smallest number. */
  private static final double FINEST = 1e-30;

  /** A pulse of fewer intervals than these would be misjudged by over 1% at each of its fronts. */
  private static final int SHORT_PULSE = 64;

  private final Instruction[] instructions;
  private final double[][] values;
  private final int[] inputs;
  private final Interval[] terms;
  private final Interval result;

  /** The terms of time alone, those of time and more, and the timeless ones that they use. */
  private final int[] uniform;

  private final int[] local;
  private final int[] frozen;
  private final boolean[] hasFront;
  private final double[] earlier;
  private double knownStart = Double.NaN;
  private double knownEnd;

  private int tries;

  private TimeBounds(Instruction[] instructions, int result, double[][] values, int[] inputs) {
    this.instructions = instructions;
    this.values = values;
    this.inputs = inputs;
    terms = new Interval[inputs.length];
    hasFront = new boolean[inputs.length];
    earlier = new double[inputs.length];
    Arrays.setAll(terms, _ -> new Interval());
    this.result = terms[result];
    uniform = IntStream.rangeClosed(0, result).filter(n -> inputs[n] == TIME).toArray();
    local = IntStream.rangeClosed(0, result).filter(n -> inputs[n] > TIME).toArray();
    frozen =
        Arrays.stream(local)
            .mapToObj(n -> (Instruction.Apply) instructions[n])
            .flatMapToInt(apply -> IntStream.of(apply.a(), apply.b(), apply.c()))
            .filter(n -> inputs[n] > 0 && inputs[n] < TIME)
            .distinct()
            .toArray();
    for (int n = 0; n < terms.length; n++) {
      terms[n].set(values[n][0], values[n][0]);
    }
  }

  /** Takes the evaluator's rows, with the constants set. There are none of a timeless formula. */
  static @Nullable TimeBounds of(List<Instruction> instructions, int result, double[][] values) {
    int[] inputs = new int[instructions.size()];
    for (int n = 0; n < inputs.length; n++) {
      inputs[n] =
          switch (instructions.get(n)) {
            case Instruction.Constant _ -> 0;
            case Instruction.Time _ -> TIME;
            case Instruction.Coordinate(int axis) -> 1 << axis;
            case Instruction.Variable _, Instruction.Sampled _ -> VARIABLES;
            case Instruction.Apply(_, int a, int b, int c) -> inputs[a] | inputs[b] | inputs[c];
          };
    }
    return inputs[result] < TIME
        ? null
        : new TimeBounds(instructions.toArray(Instruction[]::new), result, values, inputs);
  }

  /** Marks the points of the evaluator's stretch, which begins at index {@code first}. */
  void examine(Timing timing, int first, int length) {
    timing.note(Timing.Dependence.FORMULAS);
    for (int point = 0; point < length; point++) {
      for (int n : frozen) {
        terms[n].set(values[n][point], values[n][point]);
      }
      int marks = evaluate(timing, timing.start(), timing.lastCalm());
      if ((marks & Timing.FRONT) != 0 && timing.landingAxes() != 0 && comesAndGoes(timing)) {
        marks |= Timing.HIDDEN;
      }
      timing.mark(first + point, marks);
      if ((marks & Timing.SWITCH) != 0 && timing.searches()) {
        tries = 0;
        locateSwitch(timing, timing.start(), timing.lastCalm());
      }
    }
  }

  /** Whether a term that has just shown a front is the same some way before and after it. */
  private boolean comesAndGoes(Timing timing) {
    for (int n : local) {
      hasFront[n] = (terms[n].marks & Timing.FRONT) != 0;
    }
    double way = SHORT_PULSE * (timing.end() - timing.start());
    evaluate(timing, timing.start() - way, timing.start() - way);
    for (int n : local) {
      earlier[n] = terms[n].low;
    }
    evaluate(timing, timing.end() + way, timing.end() + way);
    boolean returns = false;
    for (int n : local) {
      returns |= hasFront[n] && terms[n].low == earlier[n];
    }
    return returns;
  }

  /** Bounds are too wide on a long interval, so each half is judged by itself. */
  private boolean locateSwitch(Timing timing, double start, double end) {
    if (++tries > MOST_TRIES || (evaluate(timing, start, end) & Timing.SWITCH) == 0) {
      return false;
    }
    double middle = start + (end - start) / 2;
    if (middle == start || middle == end) {
      timing.switchesAfter(start);
      return true;
    }
    if (end - timing.start() < FINEST * (timing.end() - timing.start())) {
      timing.switchesAfter(timing.start());
      return true;
    }
    return locateSwitch(timing, start, middle) || locateSwitch(timing, middle, end);
  }

  private int evaluate(Timing timing, double start, double end) {
    if (start != knownStart || end != knownEnd) {
      knownStart = start;
      knownEnd = end;

      for (int n : uniform) {
        if (instructions[n] instanceof Instruction.Time) {
          terms[n].set(start, end);
        } else {
          apply(timing, n);
        }
      }
    }
    for (int n : local) {
      apply(timing, n);
    }
    return result.marks;
  }

  private void apply(Timing timing, int n) {
    Instruction.Apply step = (Instruction.Apply) instructions[n];
    boolean lands = (inputs[n] & ~(TIME | timing.landingAxes())) == 0;
    terms[n].apply(
        step.operator(),
        terms[step.a()],
        terms[step.b()],
        terms[step.c()],
        lands ? Timing.SWITCH : Timing.FRONT);
  }
}
