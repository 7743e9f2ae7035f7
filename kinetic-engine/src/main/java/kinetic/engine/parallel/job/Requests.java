package kinetic.engine.parallel.job;

import java.util.Arrays;
import java.util.List;
import kinetic.engine.parallel.Ranks;

/**
 * Carries requests from the leader to the other ranks. A request is a sum to which they add only
 * their wish to stop, so the leader learns of that at no extra cost.
 */
public final class Requests {
  public static final int LEADER = 0;

  /** The leader's own share in carrying a request out. */
  public interface Action<T, X extends Exception> {
    T run() throws X;
  }

  private static final List<Request> ALL = List.of(Request.values());
  private static final int CODE = 0;
  private static final int HAS_TEXT = 1;
  private static final int STOPS = 2;
  private static final int NUMBERS = 3;
  private static final int MOST_NUMBERS = 6;

  private final Ranks ranks;
  private final Agreement agreement;
  private final long[] words = new long[NUMBERS + MOST_NUMBERS];
  private String text = "";
  private boolean unfinished;

  public Requests(Ranks ranks, Agreement agreement) {
    this.ranks = ranks;
    this.agreement = agreement;
  }

  /**
   * Has all ranks carry a request out.
   *
   * @throws IllegalStateException if they are still in the middle of one that has failed
   */
  public <T, X extends Exception> T make(
      Request request, Action<T, X> own, String text, long... numbers) throws X {
    if (ranks.size() == 1) {
      return own.run();
    }
    if (unfinished) {
      throw new IllegalStateException("A rank has failed, so the job cannot go on");
    }
    unfinished = true;
    Arrays.fill(words, 0);
    words[CODE] = ALL.indexOf(request);
    words[HAS_TEXT] = text.isEmpty() ? 0 : 1;
    System.arraycopy(numbers, 0, words, NUMBERS, numbers.length);
    swap(text);
    try {
      T result = own.run();
      unfinished = false;
      return result;
    } catch (Exception | Error failure) {
      unfinished = !agreement.isCommon(failure);
      throw failure;
    }
  }

  /** Waits for the next request, on a rank that does not lead. */
  public Request take(boolean wantsToStop) {
    Arrays.fill(words, 0);
    words[STOPS] = wantsToStop ? 1 : 0;
    swap("");
    return ALL.get((int) words[CODE]);
  }

  private void swap(String own) {
    ranks.sum(words);
    text = words[HAS_TEXT] == 0 ? "" : ranks.textOf(LEADER, own);
  }

  public String text() {
    return text;
  }

  public long number(int position) {
    return words[NUMBERS + position];
  }

  /** A number that was given as the bits of a double. */
  public double real(int position) {
    return Double.longBitsToDouble(number(position));
  }

  public boolean anyWantsToStop() {
    return words[STOPS] > 0;
  }

  /** Whether a request has failed on some ranks only, which leaves the others waiting. */
  public boolean isStuck() {
    return unfinished;
  }
}
