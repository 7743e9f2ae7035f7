package kinetic.engine.kernel;

/**
 * Scattered indices of a row as runs of neighbours, none longer than a vector, and their places in
 * a packed row. There each run stands twice, for the forward wave and then for the backward one.
 */
public final class Runs {
  final int[] sources;
  final int[] lengths;
  final int[] places;
  int count;

  /** A whole vector for each run. */
  final double[] work;

  private final int longest;

  /** For each index, its places for the two waves. */
  private final int[] forward;

  private final int[] backward;

  public Runs(int capacity, int longest) {
    this.longest = longest;
    work = new double[capacity * longest];
    sources = new int[capacity];
    lengths = new int[capacity];
    places = new int[capacity];
    forward = new int[capacity];
    backward = new int[capacity];
  }

  /** Takes the rising {@code indices} from position {@code first} to before {@code end}. */
  public void set(int[] indices, int first, int end) {
    count = 0;
    for (int start = 0, n = 1; first + n <= end; n++) {
      if (first + n == end
          || n - start == longest
          || indices[first + n] > indices[first + n - 1] + 1) {
        sources[count] = indices[first + start];
        lengths[count] = n - start;
        places[count++] = 2 * start;
        for (int member = start; member < n; member++) {
          forward[member] = member + start;
          backward[member] = member + n;
        }
        start = n;
      }
    }
  }

  /** How many indices come before a run. */
  int start(int run) {
    return places[run] >> 1;
  }

  /** Where the forward wave of index number n stands. */
  public int forward(int n) {
    return forward[n];
  }

  public int backward(int n) {
    return backward[n];
  }
}
