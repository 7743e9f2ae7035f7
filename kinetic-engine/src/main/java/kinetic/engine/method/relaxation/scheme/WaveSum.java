package kinetic.engine.method.relaxation.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.engine.kernel.Combination;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Layout;

/**
 * Sums rows over waves so that mirroring the data, or swapping x and y in 2D, changes no bit. Each
 * wave is added to its opposite, then to its mirror images, then to their images in the diagonal: a
 * symmetry only swaps the two sides of an addition.
 */
public final class WaveSum {
  private sealed interface Node {}

  private record Leaf(int wave) implements Node {}

  private record Pair(Node left, Node right) implements Node {}

  private final Combination combination;
  private final Node root;
  private final double[] weights;
  private final double[][] partialSums;

  private WaveSum(Waves waves, int[] members, double[] weights, Layout layout, Kernels kernels) {
    this.weights = weights;
    combination = new Combination(kernels, layout.rowLength());
    List<Function<double[], List<Double>>> likenesses =
        List.of(
            c -> Arrays.stream(c).map(Math::abs).sorted().boxed().toList(),
            c -> Arrays.stream(c).map(Math::abs).boxed().toList(),
            WaveSum::upToSign);
    root = tree(waves, Arrays.stream(members).boxed().toList(), likenesses);
    partialSums = layout.newRows(depth(root));
  }

  /** The sum of all waves. */
  public static WaveSum total(Waves waves, Layout layout, Kernels kernels) {
    double[] ones = new double[waves.count()];
    Arrays.fill(ones, 1);
    return new WaveSum(waves, IntStream.range(0, ones.length).toArray(), ones, layout, kernels);
  }

  /** The sum of the waves times their velocities along an axis. */
  public static WaveSum flux(Waves waves, int axis, Layout layout, Kernels kernels) {
    double[] velocities = new double[waves.count()];
    Arrays.setAll(velocities, wave -> waves.velocity(wave, axis));
    return new WaveSum(waves, waves.movingAlong(axis), velocities, layout, kernels);
  }

  /** Writes {@code scale} times the sum of {@code rows[wave][variable]}, for every variable. */
  public void apply(double scale, double[][][] rows, double[][] out, int from, int to) {
    for (int variable = 0; variable < out.length; variable++) {
      evaluate(root, 0, scale, rows, variable, out[variable], from, to);
    }
  }

  private void evaluate(
      Node node,
      int depth,
      double scale,
      double[][][] rows,
      int variable,
      double[] out,
      int from,
      int to) {
    if (node instanceof Leaf leaf) {
      combination.plus(scale * weights[leaf.wave], rows[leaf.wave][variable]).into(out, from, to);
    } else if (node instanceof Pair(Leaf a, Leaf b)) {
      combination.plus(scale * weights[a.wave], rows[a.wave][variable]);
      combination.plus(scale * weights[b.wave], rows[b.wave][variable]).into(out, from, to);
    } else if (node instanceof Pair(Node left, Node right)) {
      evaluate(left, depth, scale, rows, variable, out, from, to);
      evaluate(right, depth + 1, scale, rows, variable, partialSums[depth], from, to);
      combination.plus(1, partialSums[depth]).into(out, out, from, to);
    }
  }

  private static List<Double> upToSign(double[] velocity) {
    double sign = Math.signum(Arrays.stream(velocity).filter(c -> c != 0).findFirst().orElse(1));
    return Arrays.stream(velocity).map(c -> sign * c + 0.0).boxed().toList();
  }

  private static Node tree(
      Waves waves, List<Integer> members, List<Function<double[], List<Double>>> likenesses) {
    if (likenesses.isEmpty()) {
      return balanced(members.stream().<Node>map(Leaf::new).toList());
    }
    // Sorted groups make the tree of one axis the image of another axis's tree.
    Map<List<Double>, List<Integer>> groups = new TreeMap<>(WaveSum::compare);
    for (int wave : members) {
      double[] velocity = new double[waves.dimensions()];
      Arrays.setAll(velocity, axis -> waves.velocity(wave, axis));
      groups
          .computeIfAbsent(likenesses.getFirst().apply(velocity), key -> new ArrayList<>())
          .add(wave);
    }
    List<Function<double[], List<Double>>> finer = likenesses.subList(1, likenesses.size());
    return balanced(groups.values().stream().map(group -> tree(waves, group, finer)).toList());
  }

  private static int compare(List<Double> a, List<Double> b) {
    return Arrays.compare(a.toArray(Double[]::new), b.toArray(Double[]::new));
  }

  private static Node balanced(List<Node> nodes) {
    int half = nodes.size() / 2;
    return half == 0
        ? nodes.getFirst()
        : new Pair(balanced(nodes.subList(0, half)), balanced(nodes.subList(half, nodes.size())));
  }

  private static int depth(Node node) {
    return node instanceof Pair(Node left, Node right)
            && !(left instanceof Leaf && right instanceof Leaf)
        ? Math.max(depth(left), 1 + depth(right))
        : 0;
  }
}
