package kinetic.engine.mesh.floor;

import java.util.Arrays;
import java.util.List;
import kinetic.api.ScratchRows;
import kinetic.engine.mesh.Couplings;
import kinetic.engine.mesh.State;
import org.jspecify.annotations.Nullable;

/**
 * Cells without something that fluxes divide by, such as a dry bed. What it carries is zero there.
 */
public final class EmptyCells {

  /** Stands in for zero, and leaves room for powers in a denominator. */
  private static final double TRACE = 1e-100;

  /**
   * Beside an equilibrium, the forces have errors in proportion to that, and they would tear away a
   * film of less than this share of it.
   */
  private static final double DRAINED = 1e-2;

  private final Sizes sizes;
  private final int rows;
  private final int[] carriers;
  private final int[][] carried;
  private final ScratchRows filledRows;

  EmptyCells(Couplings couplings, Sizes sizes) {
    this.sizes = sizes;
    List<String> names = couplings.physics().conservedVariables();
    carriers =
        couplings.physics().nonNegativeQuantities().stream()
            .mapToInt(names::indexOf)
            .filter(variable -> variable >= 0 && couplings.dividingBy(variable).length > 0)
            .toArray();
    carried = Arrays.stream(carriers).mapToObj(couplings::dividingBy).toArray(int[][]::new);
    rows = names.size();
    filledRows = new ScratchRows(rows);
  }

  /** Whether the physics can have any. */
  public boolean arePossible() {
    return carriers.length > 0;
  }

  /** The variables that fluxes divide by. */
  public int[] carriers() {
    return carriers.clone();
  }

  private double limit(int carrier) {
    return Math.max(sizes.emptyBelow(carriers[carrier]), TRACE);
  }

  /** The equilibrium's amount of a carrier, in states that have twins after their own rows. */
  private double @Nullable [] twinOf(int carrier, double[][] conserved) {
    return conserved.length > rows ? conserved[rows + carriers[carrier]] : null;
  }

  private static boolean isEmpty(double[] amount, double limit, double @Nullable [] twin, int i) {
    return amount[i] <= limit || (twin != null && amount[i] <= DRAINED * twin[i]);
  }

  /**
   * The states, or a copy in which empty cells hold a trace at rest, which is safe to divide by.
   */
  double[][] filled(double[][] conserved, int from, int to) {
    double[][] filled = conserved;
    boolean copied = false;
    for (int n = 0; n < carriers.length; n++) {
      double[] amount = conserved[carriers[n]], twin = twinOf(n, conserved);
      double limit = limit(n);
      for (int i = from; i < to; i++) {
        if (isEmpty(amount, limit, twin, i)) {
          filled = copied ? filled : copyOf(conserved, from, to);
          copied = true;
          filled[carriers[n]][i] = Math.max(amount[i], TRACE);
          for (int v : carried[n]) {
            filled[v][i] = 0;
          }
        }
      }
    }
    return filled;
  }

  private double[][] copyOf(double[][] conserved, int from, int to) {
    double[][] copy = filledRows.get(to);
    for (int v = 0; v < copy.length; v++) {
      System.arraycopy(conserved[v], from, copy[v], from, to - from);
    }
    return copy;
  }

  /**
   * Divides what is carried by its carrier, if that is thin somewhere, in states that are {@link
   * #filled}.
   */
  void toRatios(double[][] states, int from, int to) {
    for (int n = 0; n < carriers.length; n++) {
      for (int v : carried[n]) {
        for (int i = from; sizes.isThin(carriers[n]) && i < to; i++) {
          states[v][i] /= states[carriers[n]][i];
        }
      }
    }
  }

  void fromRatios(double[][] states, int from, int to) {
    for (int n = 0; n < carriers.length; n++) {
      for (int v : carried[n]) {
        for (int i = from; sizes.isThin(carriers[n]) && i < to; i++) {
          states[v][i] *= states[carriers[n]][i];
        }
      }
    }
  }

  /** Takes the traces out of variables that were converted from {@link #filled} states. */
  void removeTraces(double[][] conserved, double[][] variables, int from, int to) {
    for (int carrier : carriers) {
      for (int i = from; i < to; i++) {
        if (variables[carrier][i] == TRACE) {
          variables[carrier][i] = conserved[carrier][i];
        }
      }
    }
  }

  /**
   * A source can fill an empty cell, but has nothing to push there, and may have divided by zero.
   */
  public void quiet(double[][] conserved, double[][] rates, int from, int to) {
    for (int n = 0; n < carriers.length; n++) {
      double limit = limit(n);
      for (int i = from; i < to; i++) {
        if (isEmpty(conserved[carriers[n]], limit, twinOf(n, conserved), i)) {
          for (double[] rate : rates) {
            rate[i] = Double.isFinite(rate[i]) ? rate[i] : 0;
          }
          for (int v : carried[n]) {
            rates[v][i] = 0;
          }
        }
      }
    }
  }

  /** Brings the empty cells of a row to rest, and returns whether one has changed. */
  boolean settle(State state, int row, int from, int to) {
    double[][] conserved = state.conserved().row(row);
    boolean changed = false;
    for (int n = 0; n < carriers.length; n++) {
      double limit = limit(n);
      for (int i = from; i < to; i++) {
        boolean empty = isEmpty(conserved[carriers[n]], limit, twinOf(n, conserved), i);
        for (int m = 0; empty && m < carried[n].length; m++) {
          changed |= conserved[carried[n][m]][i] != 0;
          state.set(row, carried[n][m], i, 0);
        }
      }
    }
    return changed;
  }
}
