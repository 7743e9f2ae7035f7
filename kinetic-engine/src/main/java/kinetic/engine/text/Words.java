package kinetic.engine.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Numbers, lists and suggestions as they read in messages, in any locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  private Words() {}

  /** A number with at most six significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
    boolean moderate = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
    return moderate
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", value);
  }

  /** Coordinates, such as "(0.5, 1)". */
  public static String point(double... coordinates) {
    return "("
        + String.join(", ", Arrays.stream(coordinates).mapToObj(Words::number).toList())
        + ")";
  }

  /** The start of a user's text, made {@link #printable}. */
  public static String excerpt(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return printable(start);
  }

  /** A user's text on one line, with nothing that a terminal would act on. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Counts along the axes, such as "1 x 2 x 4". */
  public static String product(Collection<Integer> factors) {
    return String.join(" x ", factors.stream().map(String::valueOf).toList());
  }

  public static String gigabytes(double bytes) {
    return number(new BigDecimal(bytes / 1e9, new MathContext(3)).doubleValue()) + " GB";
  }

  /** Why a file operation failed, without the path that most messages repeat. */
  public static String reason(IOException failure) {
    return switch (failure) {
      case AccessDeniedException _ -> "permission denied";
      case NoSuchFileException _ -> "no such file or folder";
      case FileAlreadyExistsException _ -> "a file is in the way";
      case FileSystemException other when other.getReason() != null -> other.getReason();
      default -> printable(String.valueOf(failure.getMessage()));
    };
  }

  /** What to write in place of an unknown name: the nearest known one, and the whole list. */
  public static String remedyFor(String unknown, Collection<String> known) {
    if (known.isEmpty()) {
      return "Remove it.";
    }
    String choices = "Choose from: " + String.join(", ", known) + ".";
    return nearest(unknown, known)
        .map(name -> "Did you mean " + name + "? " + choices)
        .orElse(choices);
  }

  /** The known name that an unknown one is probably a misspelling of. */
  public static Optional<String> nearest(String unknown, Collection<String> known) {
    String typed = excerpt(unknown).toLowerCase(Locale.ROOT);
    ToDoubleFunction<String> difference =
        name ->
            (double) distance(typed, name.toLowerCase(Locale.ROOT))
                / Math.max(typed.length(), name.length());
    return known.stream()
        .min(Comparator.comparingDouble(difference).thenComparingInt(String::length))
        .filter(name -> difference.applyAsDouble(name) <= 0.5);
  }

  /** The edits that turn one word into another, a swap of neighbours counting as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
