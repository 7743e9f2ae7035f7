package kinetic.distribution.study;

import java.util.List;
import java.util.Locale;
import kinetic.engine.Stability;
import kinetic.engine.io.picture.Figure;

/** The CFL limits of the built-in stencils with the usual integrators. */
public final class StabilityTable {
  private record Dec(int order, int corrections) {
    String name() {
      return "DeC(" + order + ", " + corrections + ")";
    }

    Stability with(int stencil) {
      return Stability.ofUpwindDec(stencil, order, corrections);
    }
  }

  private static final int HIGHEST_STENCIL = 9;
  private static final List<Dec> INTEGRATORS =
      List.of(
          new Dec(1, 1),
          new Dec(2, 2),
          new Dec(2, 3),
          new Dec(4, 4),
          new Dec(4, 5),
          new Dec(6, 6),
          new Dec(8, 8));

  private StabilityTable() {}

  public static String text() {
    StringBuilder text =
        new StringBuilder(
            "The largest stable cfl, by integrator and order of the upwind stencil:\n");
    text.append(" ".repeat(9));
    for (int stencil = 1; stencil <= HIGHEST_STENCIL; stencil++) {
      text.append(String.format(Locale.ROOT, "%6d", stencil));
    }
    for (Dec integrator : INTEGRATORS) {
      text.append('\n').append(integrator.name());
      for (int stencil = 1; stencil <= HIGHEST_STENCIL; stencil++) {
        text.append(String.format(Locale.ROOT, "%6.2f", integrator.with(stencil).limit()));
      }
    }
    return text.toString();
  }

  /** The regions of the paper's schemes and of the default one. */
  public static Figure figure() {
    return StabilityChart.figure(
        List.of(
            StabilityChart.of("DeC(2, 3), stencil 3", new Dec(2, 3).with(3)),
            StabilityChart.of("DeC(4, 4), stencil 4", new Dec(4, 4).with(4)),
            StabilityChart.of("DeC(4, 5), stencil 4", new Dec(4, 5).with(4)),
            StabilityChart.of("DeC(4, 4), stencil 5", new Dec(4, 4).with(5))));
  }
}
