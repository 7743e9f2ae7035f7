package kinetic.engine.io.frame;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kinetic.engine.setup.settings.Timeline;

/** The times of a run's frames, in a space that does not grow while they are evenly spaced. */
public final class FrameTimes extends AbstractList<Double> {
  /** Some successive multiples of an interval, from {@code first} times it on. */
  public record Series(double interval, int first, int count) {
    /** A time by itself. */
    public static Series of(double time) {
      return new Series(time, 1, 1);
    }

    /** The time of the series' frame {@code n}, which may be the one after its last. */
    public double timeOf(int n) {
      return Timeline.multiple(interval, (long) first + n);
    }
  }

  private final List<Series> series = new ArrayList<>(List.of(Series.of(0)));
  private int size = 1;
  private double last;

  /** Adds a later time, which is mostly a multiple of {@code interval}. */
  void append(double time, double interval) {
    Series open = series.getLast();
    if (open.timeOf(open.count()) == time) {
      series.set(series.size() - 1, new Series(open.interval(), open.first(), open.count() + 1));
    } else {
      Series even = new Series(interval, (int) Math.rint(time / interval), 1);
      series.add(even.timeOf(0) == time ? even : Series.of(time));
    }
    size++;
    last = time;
  }

  /** Becomes the times of an earlier run, which start with 0. */
  void replaceWith(List<Series> earlier, double interval) {
    series.clear();
    series.add(earlier.getFirst());
    size = earlier.getFirst().count();
    for (Series each : earlier.subList(1, earlier.size())) {
      // Format 1 has each time by itself.
      if (each.equals(Series.of(each.interval()))) {
        append(each.interval(), interval);
      } else {
        series.add(each);
        size += each.count();
      }
    }
    last = series.getLast().timeOf(series.getLast().count() - 1);
  }

  public List<Series> series() {
    return List.copyOf(series);
  }

  @Override
  public Double get(int frame) {
    if (frame == size - 1) {
      return last;
    }
    int n = Objects.checkIndex(frame, size);
    int at = 0;
    while (n >= series.get(at).count()) {
      n -= series.get(at++).count();
    }
    return series.get(at).timeOf(n);
  }

  @Override
  public int size() {
    return size;
  }
}
