package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A tree of boxes around edges or triangles, which finds those near a place in logarithmic time.
 */
final class BoxTree {
  private static final int LEAF = 8;

  /** Below this depth items are halved as they stand, so that no arrangement exhausts the stack. */
  private static final int DEEPEST_CUT = 60;

  private final int[] items;

  /**
   * The lower and then the upper corner of each node, and after them of each item in the tree's
   * order. A search is bound by memory, so they are floats, rounded outward.
   */
  private final float[] boxes;

  /** For each node, its first item, its end, and the first of its two children or else 0. */
  private int[] links = new int[3];

  private int nodes = 1;

  /** Takes the vertices' coordinates, and the {@code size} vertices of each item. */
  BoxTree(double[] vertices, int[] corners, int size) {
    items = IntStream.range(0, corners.length / size).toArray();
    double[] centres = new double[3 * items.length];
    for (int n = 0; n < corners.length; n++) {
      for (int axis = 0; axis < 3; axis++) {
        centres[3 * (n / size) + axis] += vertices[3 * corners[n] + axis];
      }
    }
    divide(0, 0, items.length, 0, centres);
    boxes = new float[6 * (nodes + items.length)];
    Arrays.fill(boxes, Float.NaN);
    for (int n = 0; n < corners.length; n++) {
      int start = 3 * corners[size * items[n / size] + n % size];
      for (int axis = 0; axis < 3; axis++) {
        float near = (float) vertices[start + axis];
        include(nodes + n / size, axis, Math.nextDown(near), Math.nextUp(near));
      }
    }
    for (int node = nodes - 1; node >= 0; node--) {
      int child = links[3 * node + 2];
      int end = child == 0 ? nodes + links[3 * node + 1] : child + 2;
      for (int part = child == 0 ? nodes + links[3 * node] : child; part < end; part++) {
        for (int axis = 0; axis < 3; axis++) {
          include(node, axis, boxes[6 * part + axis], boxes[6 * part + 3 + axis]);
        }
      }
    }
  }

  private void include(int box, int axis, float lower, float upper) {
    int at = 6 * box + axis;
    boxes[at] = boxes[at] < lower ? boxes[at] : lower;
    boxes[at + 3] = boxes[at + 3] > upper ? boxes[at + 3] : upper;
  }

  private void divide(int node, int from, int to, int depth, double[] centres) {
    links[3 * node] = from;
    links[3 * node + 1] = to;
    if (to - from <= LEAF) {
      return;
    }
    int middle = depth < DEEPEST_CUT ? cut(from, to, centres) : from;
    if (middle == from || middle == to) {
      middle = (from + to) >>> 1;
    }
    int child = nodes;
    nodes += 2;
    if (links.length < 3 * nodes) {
      links = Arrays.copyOf(links, 6 * nodes);
    }
    links[3 * node + 2] = child;
    divide(child, from, middle, depth + 1, centres);
    divide(child + 1, middle, to, depth + 1, centres);
  }

  /** Parts items, with their centres, at the middle of their widest axis. */
  private int cut(int from, int to, double[] centres) {
    int widest = 0;
    double width = -1;
    double middle = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      // A sample is enough: the cut decides only how quick the tree is.
      for (int n = from; n < to; n += 1 + (to - from) / 256) {
        least = Math.min(least, centres[3 * n + axis]);
        most = Math.max(most, centres[3 * n + axis]);
      }
      if (most - least > width) {
        widest = axis;
        width = most - least;
        middle = (least + most) / 2;
      }
    }
    int end = from;
    for (int n = from; n < to; n++) {
      if (centres[3 * n + widest] < middle) {
        swap(n, end++, centres);
      }
    }
    return end;
  }

  private void swap(int a, int b, double[] centres) {
    int item = items[a];
    items[a] = items[b];
    items[b] = item;
    for (int axis = 0; axis < 3; axis++) {
      double centre = centres[3 * a + axis];
      centres[3 * a + axis] = centres[3 * b + axis];
      centres[3 * b + axis] = centre;
    }
  }

  /** Visits every item that meets a box, and some near it. */
  void within(Bounds bounds, IntConsumer visitor) {
    within(0, bounds.lower(), bounds.upper(), visitor);
  }

  private void within(int node, double[] lower, double[] upper, IntConsumer visitor) {
    if (!meets(node, lower, upper)) {
      return;
    }
    int child = links[3 * node + 2];
    if (child != 0) {
      within(child, lower, upper, visitor);
      within(child + 1, lower, upper, visitor);
      return;
    }
    for (int n = links[3 * node]; n < links[3 * node + 1]; n++) {
      if (meets(nodes + n, lower, upper)) {
        visitor.accept(items[n]);
      }
    }
  }

  private boolean meets(int box, double[] lower, double[] upper) {
    for (int axis = 2; axis >= 0; axis--) {
      if (boxes[6 * box + axis] > upper[axis] || boxes[6 * box + 3 + axis] < lower[axis]) {
        return false;
      }
    }
    return true;
  }

  /** Visits every item within the shrinking reach of a point, the nearer ones first. */
  void near(double[] point, Shape.Feet feet, IntConsumer visitor) {
    near(0, squaredDistance(0, point), point, feet, visitor);
  }

  private void near(
      int node, double squared, double[] point, Shape.Feet feet, IntConsumer visitor) {
    if (squared > feet.reach() * feet.reach()) {
      return;
    }
    int child = links[3 * node + 2];
    if (child == 0) {
      for (int n = links[3 * node]; n < links[3 * node + 1]; n++) {
        if (squaredDistance(nodes + n, point) <= feet.reach() * feet.reach()) {
          visitor.accept(items[n]);
        }
      }
      return;
    }
    double first = squaredDistance(child, point);
    double second = squaredDistance(child + 1, point);
    near(first <= second ? child : child + 1, Math.min(first, second), point, feet, visitor);
    near(first <= second ? child + 1 : child, Math.max(first, second), point, feet, visitor);
  }

  private double squaredDistance(int node, double[] point) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double below = boxes[6 * node + axis] - point[axis];
      double above = point[axis] - boxes[6 * node + 3 + axis];
      double gap = below > 0 ? below : above > 0 ? above : 0;
      sum += gap * gap;
    }
    return sum;
  }
}
