package kinetic.engine.io.view;

import java.util.List;
import java.util.Optional;
import kinetic.engine.io.picture.ColourMap;
import kinetic.engine.io.picture.Scale;

/**
 * How a picture turns values into colours, or in 1D into heights.
 *
 * @param range the ends of the scale, if they are the same in every frame
 * @param mapIsChosen whether the case names the map
 */
record Look(
    View view,
    boolean logarithmic,
    Optional<List<Double>> range,
    ColourMap map,
    boolean mapIsChosen) {
  /** A schlieren picture shows gradients down to this share of the steepest. */
  private static final double FAINTEST_GRADIENT = 3e-3;

  /** Any other logarithmic scale ends here, so that one tiny value does not flatten the rest. */
  private static final double FAINTEST = 1e-16;

  /** An error has either sign, so a logarithmic scale shows its size. */
  boolean showsSize() {
    return logarithmic && view == View.ERROR;
  }

  String caption(String variable) {
    return showsSize() ? "|" + view.caption(variable) + "|" : view.caption(variable);
  }

  Scale colourScale(Extent extent) {
    return scale(extent, map == ColourMap.DIVERGING);
  }

  Scale heightScale(Extent extent) {
    return scale(extent, mapIsChosen && map == ColourMap.DIVERGING);
  }

  private Scale scale(Extent extent, boolean centred) {
    double low = extent.low();
    double high = extent.high();
    if (range.isPresent()) {
      low = range.get().getFirst();
      high = range.get().getLast();
    } else if (logarithmic) {
      double faintest = view == View.SCHLIEREN ? FAINTEST_GRADIENT : FAINTEST;
      boolean hasRange = high * faintest > Double.MIN_NORMAL;
      high = hasRange ? high : 1;
      low = high * faintest;
      low = hasRange && view != View.SCHLIEREN ? Math.max(low, extent.leastPositive()) : low;
    } else if (centred) {
      return centred(low, high);
    }
    return logarithmic ? Scale.logarithmic("", low, high) : Scale.linear("", low, high);
  }

  /** The values at the two ends of the map. A diverging one keeps its middle at zero. */
  Scale mapEnds(Scale shown) {
    return map == ColourMap.DIVERGING && shown.low() < 0 && shown.high() > 0
        ? centred(shown.low(), shown.high())
        : shown;
  }

  private static Scale centred(double low, double high) {
    return Scale.linear("", Math.min(low, -high), Math.max(high, -low));
  }
}
