package kinetic.distribution.study;

import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.Stability;
import kinetic.engine.Stability.Complex;
import kinetic.engine.io.picture.Chart;
import kinetic.engine.io.picture.ColourMap;
import kinetic.engine.io.picture.Colouring;
import kinetic.engine.io.picture.Curve;
import kinetic.engine.io.picture.Figure;
import kinetic.engine.io.picture.MapChart;
import kinetic.engine.io.picture.Scale;
import kinetic.engine.text.Words;

/** Draws where an integrator is stable, and the stencil's modes in that region. */
public final class StabilityChart {
  private static final int SIZE = 440;
  private static final int MODES = 720;
  private static final double LEAST_REACH = 3;

  private StabilityChart() {}

  public static Figure figure(List<Chart> charts) {
    return new Figure(
        "Colours: |G(z)| where it is at most 1. Line: z of the stencil's modes.",
        charts,
        Math.min(2, charts.size()));
  }

  public static Chart of(String name, Stability stability) {
    double cfl = stability.limit() > 0 ? stability.limit() : 1;
    List<Complex> modes =
        IntStream.rangeClosed(0, MODES)
            .mapToObj(n -> stability.symbol(2 * Math.PI * n / MODES))
            .map(symbol -> new Complex(cfl * symbol.real(), cfl * symbol.imaginary()))
            .toList();
    double farthest =
        modes.stream().mapToDouble(z -> Math.hypot(z.real(), z.imaginary())).max().orElseThrow();
    double reach = Math.ceil(1.25 * Math.max(LEAST_REACH, farthest));
    Scale real = Scale.linear("Re z", -reach / 2, reach);
    Scale imaginary = Scale.linear("Im z", -reach, reach);
    String title =
        name
            + (stability.limit() > 0 ? " at its limit, cfl " : ", never stable, at cfl ")
            + Words.number(cfl);
    return new MapChart(
        MapChart.trueToScale(title, real, imaginary, SIZE, 2 * reach),
        (across, up) -> {
          double growth =
              stability.growth(new Complex(reach * (1.5 * across - 0.5), reach * (2 * up - 1)));
          return growth <= 1 ? growth : Double.NaN;
        },
        new Colouring(Scale.linear("", 0, 1), ColourMap.VIRIDIS),
        List.of(
            new Curve(
                "",
                modes.size(),
                n -> modes.get(n).real(),
                n -> modes.get(n).imaginary(),
                Curve.colourOf(1),
                Curve.Style.BOLD)));
  }
}
