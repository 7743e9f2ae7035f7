package kinetic.engine.setup.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/** The words, numbers and signs of one formula, read one at a time. */
final class Tokens {
  private static final int LONGEST_FORMULA = 20_000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s\\h]*+(?:((?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|("
              + Scope.NAME.pattern()
              + ")|(\\*\\*|[<>=!]=|&&|\\|\\||.|$))",
          Pattern.DOTALL);

  private final Matcher matcher;
  private final @Nullable String definition;
  private String token = "";
  private int end;

  /** Reads {@code text}, which is the formula of {@code definition} if that is given. */
  Tokens(String text, @Nullable String definition) {
    this.definition = definition;
    if (text.length() > LONGEST_FORMULA) {
      throw new FormulaException(
          "a formula can have at most "
              + LONGEST_FORMULA
              + " characters. Split it into names under [define].",
          definition);
    }
    // Text copied from a paper has typographic minus signs.
    matcher = TOKEN.matcher(text.replace('\u2212', '-'));
    next();
  }

  /** Returns the current token, which is empty at the end, and moves to the next. */
  String next() {
    String current = token;
    matcher.find(end);
    end = matcher.end();
    token = matcher.group(isNumber() ? 1 : isName() ? 2 : 3);
    return current;
  }

  boolean isNumber() {
    return matcher.group(1) != null;
  }

  boolean isName() {
    return matcher.group(2) != null;
  }

  boolean skip(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String wanted, String description) {
    if (!skip(wanted)) {
      throw unexpected(description);
    }
  }

  FormulaException unexpected(String description) {
    if (token.isEmpty()) {
      return fault("the formula ends where " + description + " has to follow.");
    }
    String hint =
        switch (token) {
          case "&&", "&" -> " Write \"and\".";
          case "||", "|" -> " Write \"or\", or abs(...).";
          case "!" -> " Write \"not\".";
          case "=" -> " Write == to compare.";
          case "%" -> " Write mod(a, b).";
          case "," -> " Decimals are written with a point.";
          default -> "";
        };
    return fault(
        "expected %s at character %s, but found \"%s\".%s"
            .formatted(description, end - token.length() + 1, Words.excerpt(token), hint));
  }

  FormulaException fault(String problem) {
    return new FormulaException(problem, definition);
  }
}
