package kinetic.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Butcher's order conditions, for a method with one matrix of weights for each term of the
 * equation. There is one for each rooted tree whose nodes are labelled with terms: the tree's
 * weight in the last stage has to be 1 / density.
 */
final class OrderConditions {
  private static final double TOLERANCE = 1e-8;

  /** Its weights, one for each stage, are not compared, so their identity does no harm. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Tree(String name, int nodes, double density, double[] weights) {}

  private final Map<String, double[][]> terms;
  private final List<Tree> trees = new ArrayList<>();

  private OrderConditions(Map<String, double[][]> terms) {
    this.terms = terms;
  }

  /** Checks the conditions up to an order, and returns how many there are. */
  static int check(Map<String, double[][]> terms, int order) {
    OrderConditions conditions = new OrderConditions(terms);
    double[] ones = new double[terms.values().iterator().next().length];
    Arrays.fill(ones, 1);
    for (int nodes = 1; nodes <= order; nodes++) {
      conditions.grow(new Tree("", 0, 1, ones), nodes, conditions.trees.size());
    }
    return conditions.trees.size();
  }

  /** Adds branches from among the first {@code choices} trees, until a root completes the size. */
  private void grow(Tree branches, int nodes, int choices) {
    if (branches.nodes() == nodes - 1) {
      terms.forEach((term, matrix) -> addRoot(term, matrix, branches));
      return;
    }
    for (int n = 0; n < choices && branches.nodes() + trees.get(n).nodes() < nodes; n++) {
      Tree branch = trees.get(n);
      double[] product = new double[branch.weights().length];
      Arrays.setAll(product, stage -> branches.weights()[stage] * branch.weights()[stage]);
      grow(
          new Tree(
              (branches.name() + " " + branch.name()).strip(),
              branches.nodes() + branch.nodes(),
              branches.density() * branch.density(),
              product),
          nodes,
          n + 1);
    }
  }

  private void addRoot(String term, double[][] matrix, Tree branches) {
    double[] weights = new double[matrix.length];
    for (int stage = 0; stage < matrix.length; stage++) {
      for (int used = 0; used < matrix.length; used++) {
        weights[stage] += matrix[stage][used] * branches.weights()[used];
      }
    }
    int nodes = branches.nodes() + 1;
    String name = nodes == 1 ? term : term + "[" + branches.name() + "]";
    Tree tree = new Tree(name, nodes, nodes * branches.density(), weights);
    double last = weights[weights.length - 1];
    if (!(Math.abs(last * tree.density() - 1) < TOLERANCE)) {
      throw Check.breach(
          "the weights have order %s only: the condition of the tree %s gives %s, not 1/%s",
          nodes - 1, name, last, tree.density());
    }
    trees.add(tree);
  }
}
