package kinetic.engine.io.picture;

import java.util.stream.IntStream;

/** Colours for the levels 0 to 255, between evenly spaced stops. */
public enum ColourMap {
  /** Smith and van der Walt's viridis, whose lightness rises evenly. */
  VIRIDIS(0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725),
  /** From white to black in even steps of CIE lightness. */
  GREYS(0xFFFFFF, 0xC6C6C6, 0x919191, 0x5E5E5E, 0x303030, 0x000000),
  /** Moreland's cool to warm, for values about zero. */
  DIVERGING(0x3B4CC0, 0x8DB0FE, 0xDDDDDD, 0xF49A7B, 0xB40426);

  private static final int LEVELS = 256;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
  private final int[] stops;

  ColourMap(int... stops) {
    this.stops = stops;
  }

  /** The level of a share from 0 to 1. */
  public static int level(double share) {
    return Math.clamp((long) (share * LEVELS), 0, LEVELS - 1);
  }

  /** The colour of each level, as 0xRRGGBB. */
  public int[] colours() {
    return IntStream.range(0, LEVELS)
        .map(
            level -> {
              double position = level * (stops.length - 1.0) / (LEVELS - 1);
              int below = Math.min((int) position, stops.length - 2);
              return mix(stops[below], stops[below + 1], position - below);
            })
        .toArray();
  }

  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from >> shift) & 0xFF;
      mixed |= (int) Math.round(start + share * (((to >> shift) & 0xFF) - start)) << shift;
    }
    return mixed;
  }
}
