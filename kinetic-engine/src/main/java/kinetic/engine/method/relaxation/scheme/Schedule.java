package kinetic.engine.method.relaxation.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A step as a list of sweeps over the grid, and the buffers that they use. A sweep transports the
 * stages of the sweep before it and combines them into new stages, row by row, so a transport is
 * stored only if a later sweep needs it. Stages that the result does not depend on are dropped.
 */
public final class Schedule {
  /** In place of a slot: the quantity is not stored. */
  public static final int NONE = -1;

  /** One sweep. */
  public static final class Sweep {
    /** The stages whose transport is evaluated. */
    public final int[] inputs;

    /** The stages that are computed. */
    public final int[] outputs;

    /** For each output, the stages whose transport it combines. */
    public final int[][] terms;

    /** Those of the terms that an earlier sweep has evaluated. */
    public final int[] stored;

    /** The stages of earlier sweeps whose distance from equilibrium the outputs use. */
    public final int[] relaxed;

    Sweep(int[] inputs, int[] outputs, int[][] terms, int[] relaxed) {
      this.inputs = inputs;
      this.outputs = outputs;
      this.terms = terms;
      this.relaxed = relaxed;
      stored =
          Arrays.stream(terms)
              .flatMapToInt(Arrays::stream)
              .distinct()
              .filter(term -> Arrays.binarySearch(inputs, term) < 0)
              .toArray();
    }
  }

  /** Buffers, each reused once the stage that it holds is no longer read. */
  public static final class Slots {
    private final int[] slots;
    private final List<Integer> busyUntil = new ArrayList<>();

    Slots(int stages) {
      slots = new int[stages];
      Arrays.fill(slots, NONE);
    }

    void hold(int stage, int fromLevel, int untilLevel) {
      int slot = 0;
      while (slot < busyUntil.size() && busyUntil.get(slot) >= fromLevel) {
        slot++;
      }
      if (slot == busyUntil.size()) {
        busyUntil.add(untilLevel);
      }
      busyUntil.set(slot, untilLevel);
      slots[stage] = slot;
    }

    /** The buffer of a stage, or {@link #NONE}. */
    public int of(int stage) {
      return slots[stage];
    }

    public int count() {
      return busyUntil.size();
    }

    /** Whether a buffer holds a stage that is read after the step. */
    public boolean outlivesStep(int slot) {
      return busyUntil.get(slot) == Integer.MAX_VALUE;
    }
  }

  private final Tableau tableau;
  private final int[] needed;
  private final double[] nodes;
  private final Sweep[] sweeps;
  private final Slots states;
  private final Slots transports;
  private final Slots deviations;

  /**
   * Plans a step.
   *
   * @param keepsFinalTerms whether the stages that the result combines must outlive the step
   */
  public Schedule(Tableau tableau, boolean keepsFinalTerms) {
    this.tableau = tableau;
    needed = neededStages(tableau);
    nodes = IntStream.range(0, tableau.stages()).mapToDouble(tableau::node).toArray();
    states = new Slots(tableau.stages());
    transports = new Slots(tableau.stages());
    deviations = new Slots(tableau.stages());
    sweeps = new Sweep[tableau.level(tableau.last())];
    for (int level = 0; level <= sweeps.length; level++) {
      for (int stage : atLevel(level)) {
        reserve(stage, keepsFinalTerms);
      }
    }
    Arrays.setAll(sweeps, n -> sweep(n + 1));
  }

  private static int[] neededStages(Tableau tableau) {
    Set<Integer> needed = new TreeSet<>(List.of(0, tableau.last()));
    Deque<Integer> pending = new ArrayDeque<>(needed);
    while (!pending.isEmpty()) {
      int stage = pending.pop();
      for (int used = 0; used < tableau.stages(); used++) {
        if ((tableau.transport(stage, used) != 0 || tableau.relaxation(stage, used) != 0)
            && needed.add(used)) {
          pending.push(used);
        }
      }
    }
    return needed.stream().mapToInt(Integer::intValue).toArray();
  }

  private void reserve(int stage, boolean keepsFinalTerms) {
    int level = tableau.level(stage);
    int lastTransported = lastTransported(stage);
    int lastRelaxed = lastRelaxed(stage);
    boolean kept = keepsFinalTerms && tableau.transport(tableau.last(), stage) != 0;
    if (stage == 0 || stage == tableau.last() || kept) {
      states.hold(stage, level, Integer.MAX_VALUE);
    } else if (lastTransported > 0) {
      states.hold(stage, level, level + 1);
    }
    if (lastTransported > level + 1) {
      transports.hold(stage, level + 1, lastTransported);
    }
    if (lastRelaxed > level) {
      deviations.hold(stage, level, lastRelaxed);
    }
  }

  private Sweep sweep(int level) {
    int[] outputs = atLevel(level);
    int[][] terms = new int[outputs.length][];
    Arrays.setAll(terms, n -> select(used -> tableau.transport(outputs[n], used) != 0));
    return new Sweep(
        select(stage -> tableau.level(stage) == level - 1 && lastTransported(stage) > 0),
        outputs,
        terms,
        select(
            used ->
                tableau.level(used) < level
                    && Arrays.stream(outputs)
                        .anyMatch(stage -> tableau.relaxation(stage, used) != 0)));
  }

  private int lastTransported(int used) {
    return lastLevel(stage -> tableau.transport(stage, used) != 0);
  }

  private int lastRelaxed(int used) {
    return lastLevel(stage -> tableau.relaxation(stage, used) != 0);
  }

  private int lastLevel(IntPredicate users) {
    return Arrays.stream(needed).filter(users).map(tableau::level).max().orElse(0);
  }

  private int[] atLevel(int level) {
    return select(stage -> tableau.level(stage) == level);
  }

  private int[] select(IntPredicate stages) {
    return Arrays.stream(needed).filter(stages).toArray();
  }

  public Tableau tableau() {
    return tableau;
  }

  /** The time of a stage, as a fraction of the step. */
  public double node(int stage) {
    return nodes[stage];
  }

  public Sweep[] sweeps() {
    return sweeps;
  }

  /** The stages whose transport the result combines. */
  public int[] finalTerms() {
    return select(stage -> tableau.transport(tableau.last(), stage) != 0);
  }

  public int mostInputs() {
    return Arrays.stream(sweeps).mapToInt(sweep -> sweep.inputs.length).max().orElseThrow();
  }

  public int mostOutputs() {
    return Arrays.stream(sweeps).mapToInt(sweep -> sweep.outputs.length).max().orElseThrow();
  }

  public Slots states() {
    return states;
  }

  public Slots transports() {
    return transports;
  }

  /** The buffers of F - M(F). */
  public Slots deviations() {
    return deviations;
  }
}
