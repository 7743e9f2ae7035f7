package kinetic.engine.text;

/** Keeps text from being read as XML. */
public final class Markup {
  private Markup() {}

  /** The text for an element or a quoted attribute. What XML cannot hold becomes a space. */
  public static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
