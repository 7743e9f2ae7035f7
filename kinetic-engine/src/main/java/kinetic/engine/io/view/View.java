package kinetic.engine.io.view;

/** What a picture shows of a variable. */
enum View {
  VALUES("%s"),
  SCHLIEREN("|grad %s|"),
  ERROR("%s \u2212 exact");

  private final String caption;

  View(String caption) {
    this.caption = caption;
  }

  String caption(String variable) {
    return caption.replace("%s", variable);
  }
}
