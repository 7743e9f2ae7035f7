package kinetic.engine.io.checkpoint;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import kinetic.engine.io.frame.FrameTimes.Series;

/**
 * All that a checkpoint holds besides the values at the cells. docs/output.md gives the layout.
 *
 * @param constant the number that the method chose at the start, or 0
 * @param notes bytes of the program that took the checkpoint
 * @param change the rate of change in the last step, if the case has {@code time.steady}
 * @param surfaceGains the digits of what has passed the surface of the obstacles, if there are any
 */
public record Header(
    long valueCount,
    long steps,
    long retriedSteps,
    double time,
    double constant,
    double steppingSeconds,
    List<Series> frameTimes,
    List<Activity> stabilisers,
    StoredCase storedCase,
    ByteBuffer notes,
    OptionalDouble change,
    Map<String, Long> stepLimits,
    List<Long> surfaceGains) {

  /** The counters of one stabiliser. */
  public record Activity(String name, long limitedValues, long flaggedPoints) {}

  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeLong(valueCount);
    out.writeLong(steps);
    out.writeLong(retriedSteps);
    out.writeDouble(time);
    out.writeDouble(constant);
    out.writeDouble(steppingSeconds);
    out.writeInt(frameTimes.size());
    for (Series series : frameTimes) {
      out.writeDouble(series.interval());
      out.writeInt(series.first());
      out.writeInt(series.count());
    }
    out.writeInt(stabilisers.size());
    for (Activity activity : stabilisers) {
      write(StandardCharsets.UTF_8.encode(activity.name()), out);
      out.writeLong(activity.limitedValues());
      out.writeLong(activity.flaggedPoints());
    }
    write(storedCase.values(), out);
    write(notes.duplicate(), out);
    out.writeInt(storedCase.chosen().size());
    for (String key : storedCase.chosen()) {
      write(StandardCharsets.UTF_8.encode(key), out);
    }
    out.writeDouble(change.orElse(Double.NaN));
    out.writeInt(stepLimits.size());
    for (Map.Entry<String, Long> limit : stepLimits.entrySet()) {
      write(StandardCharsets.UTF_8.encode(limit.getKey()), out);
      out.writeLong(limit.getValue());
    }
    write(storedCase.code(), out);
    if (!surfaceGains.isEmpty()) {
      out.writeInt(surfaceGains.size());
      for (long digit : surfaceGains) {
        out.writeLong(digit);
      }
    }
    return bytes.toByteArray();
  }

  private static void write(Map<String, String> pairs, DataOutputStream out) throws IOException {
    out.writeInt(pairs.size());
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      write(StandardCharsets.UTF_8.encode(pair.getKey()), out);
      write(StandardCharsets.UTF_8.encode(pair.getValue()), out);
    }
  }

  private static void write(ByteBuffer content, DataOutputStream out) throws IOException {
    byte[] bytes = new byte[content.remaining()];
    content.get(bytes);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static Header decode(ByteBuffer in, int format) throws IOException {
    try {
      long valueCount = in.getLong();
      long steps = in.getLong();
      long retriedSteps = in.getLong();
      double time = in.getDouble();
      double constant = in.getDouble();
      double steppingSeconds = in.getDouble();
      List<Series> frameTimes = frameTimes(in, format);
      List<Activity> stabilisers = stabilisers(in);
      Map<String, String> settings = pairs(in);
      ByteBuffer notes = bytes(in);
      Set<String> chosen = chosenKeys(in);
      OptionalDouble change = change(in);
      Map<String, Long> stepLimits = stepLimits(in);
      StoredCase storedCase = new StoredCase(settings, chosen, format == 1 ? Map.of() : pairs(in));
      Header header =
          new Header(
              valueCount,
              steps,
              retriedSteps,
              time,
              constant,
              steppingSeconds,
              frameTimes,
              stabilisers,
              storedCase,
              notes,
              change,
              stepLimits,
              digits(in));
      if (header.isPossible()) {
        return header;
      }
    } catch (BufferUnderflowException e) {
      throw new IOException("its header ends early", e);
    }
    throw new IOException("its header holds impossible values");
  }

  private boolean isPossible() {
    double earlier = Double.NEGATIVE_INFINITY;
    long frames = 0;
    for (Series series : frameTimes) {
      if (!Double.isFinite(series.interval())
          || series.count() < 1
          || (series.count() > 1 && series.interval() <= 0)
          || !(series.timeOf(0) > earlier)) {
        return false;
      }
      earlier = series.timeOf(series.count() - 1);
      frames += series.count();
    }
    return valueCount >= 0
        && steps >= 0
        && retriedSteps >= 0
        && !frameTimes.isEmpty()
        && frames - 1 <= Math.min(steps, Integer.MAX_VALUE / 2)
        && frameTimes.getFirst().timeOf(0) == 0
        && time >= earlier
        && constant >= 0
        && steppingSeconds >= 0
        && Double.isFinite(time + constant + steppingSeconds);
  }

  private static List<Series> frameTimes(ByteBuffer in, int format) {
    List<Series> times = new ArrayList<>();
    for (int left = count(in); left > 0; left--) {
      times.add(
          format == 1
              ? Series.of(in.getDouble())
              : new Series(in.getDouble(), in.getInt(), in.getInt()));
    }
    return times;
  }

  private static List<Activity> stabilisers(ByteBuffer in) {
    List<Activity> stabilisers = new ArrayList<>();
    for (int left = count(in); left > 0; left--) {
      stabilisers.add(new Activity(text(in), in.getLong(), in.getLong()));
    }
    return stabilisers;
  }

  private static Map<String, String> pairs(ByteBuffer in) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (int left = count(in); left > 0; left--) {
      pairs.put(text(in), text(in));
    }
    return pairs;
  }

  /** The first release ends its header before these, with at most its padding of zeros. */
  private static Set<String> chosenKeys(ByteBuffer in) {
    Set<String> keys = new LinkedHashSet<>();
    for (int left = in.remaining() < Integer.BYTES ? 0 : count(in); left > 0; left--) {
      keys.add(text(in));
    }
    return keys;
  }

  /** Padding is shorter than a number. */
  private static OptionalDouble change(ByteBuffer in) {
    double change = in.remaining() < Double.BYTES ? Double.NaN : in.getDouble();
    return Double.isNaN(change) ? OptionalDouble.empty() : OptionalDouble.of(change);
  }

  private static Map<String, Long> stepLimits(ByteBuffer in) {
    Map<String, Long> limits = new LinkedHashMap<>();
    for (int left = in.remaining() < Integer.BYTES ? 0 : count(in); left > 0; left--) {
      limits.put(text(in), in.getLong());
    }
    return limits;
  }

  private static List<Long> digits(ByteBuffer in) {
    List<Long> digits = new ArrayList<>();
    for (int left = in.remaining() < Integer.BYTES ? 0 : count(in); left > 0; left--) {
      digits.add(in.getLong());
    }
    return digits;
  }

  private static String text(ByteBuffer in) {
    return StandardCharsets.UTF_8.decode(bytes(in)).toString();
  }

  private static ByteBuffer bytes(ByteBuffer in) {
    byte[] bytes = new byte[count(in)];
    in.get(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private static int count(ByteBuffer in) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
