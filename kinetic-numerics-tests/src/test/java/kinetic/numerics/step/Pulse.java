package kinetic.numerics.step;

import java.util.List;
import kinetic.engine.Case;

/**
 * A shape of a pulse of height 1, as a formula of s, which is the time from its centre in widths.
 *
 * @param area the integral over s
 * @param squaredArea that of its square
 */
record Pulse(String shape, double area, double squaredArea) {
  static final List<Pulse> ALL =
      List.of(
          new Pulse("if(-1 <= s < 1, 1, 0)", 2, 2),
          new Pulse("(abs(s) < 1)", 2, 2),
          new Pulse("(sign(s + 1) - sign(s - 1)) / 2", 2, 2),
          new Pulse("if(floor(s) == 0, 1, 0)", 1, 1),
          new Pulse("max(0, 1 - abs(s))", 1, 2.0 / 3),
          new Pulse("max(1 - s^2, 0)", 4.0 / 3, 16.0 / 15),
          new Pulse("if(s^2 < 1, cos(pi * s / 2)^2, 0)", 1, 0.75),
          new Pulse("exp(-s^2)", Math.sqrt(Math.PI), Math.sqrt(Math.PI / 2)),
          new Pulse(
              "2^(-s * s)", Math.sqrt(Math.PI / Math.log(2)), Math.sqrt(Math.PI / Math.log(4))),
          new Pulse("exp(-2 * abs(s))", 1, 0.5),
          new Pulse("1 / cosh(s)^2", 2, 4.0 / 3),
          new Pulse("1 - tanh(s)^2", 2, 4.0 / 3),
          new Pulse("(1 + s^2)^-3", 3 * Math.PI / 8, 63 * Math.PI / 256),
          new Pulse("1 / (1 + s^4)", Math.PI / Math.sqrt(2), 3 * Math.PI / (4 * Math.sqrt(2))));

  /** Defines {@code pulse}. */
  Case in(Case description, String centre, double width) {
    return description
        .with("define.s", "(t - (" + centre + ")) / " + width)
        .with("define.pulse", shape);
  }
}
