package kinetic.engine.io.picture;

/**
 * The colours of values.
 *
 * @param shown the values on the colour bar; any beyond them take the colour of its end
 * @param ends the values at the ends of the map, which may reach further
 */
public record Colouring(Scale shown, ColourMap map, Scale ends) {
  public Colouring(Scale shown, ColourMap map) {
    this(shown, map, shown);
  }

  int levelOf(double value) {
    return ColourMap.level(ends.share(shown.clamp(value)));
  }

  /** The level at a share of the colour bar's height. */
  int levelAt(double share) {
    double low = ends.share(shown.low());
    return ColourMap.level(low + share * (ends.share(shown.high()) - low));
  }
}
