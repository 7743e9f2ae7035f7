package kinetic.distribution.cli;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes words so that a shell reads them back as they are. */
final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[\\w./-][\\w./=,+:@-]*");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Shell() {}

  static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    // A terminal would act on a control character, so it is spelt out.
    return CONTROL
        .matcher("'" + word.replace("'", "'\\''") + "'")
        .replaceAll(
            control ->
                Matcher.quoteReplacement(
                    "'$'"
                        + HexFormat.of()
                            .withPrefix("\\x")
                            .formatHex(control.group().getBytes(StandardCharsets.UTF_8))
                        + "''"));
  }
}
