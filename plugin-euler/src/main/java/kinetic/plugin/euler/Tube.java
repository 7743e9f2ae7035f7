package kinetic.plugin.euler;

import java.util.List;
import kinetic.api.Points;
import kinetic.api.StateFunction;
import kinetic.plugin.euler.RiemannFan.Gas;

/** What becomes of a {@link Jump}. Each gas keeps its velocity across the tube. */
final class Tube implements StateFunction {
  private final Jump jump;
  private final int along;
  private final int pressure;
  private final RiemannFan fan;

  Tube(Euler euler, Jump jump) {
    this.jump = jump;
    along = Euler.MOMENTUM + jump.axis();
    pressure = euler.energy;
    fan = new RiemannFan(euler.gamma, gasOf(jump.left()), gasOf(jump.right()));
  }

  private Gas gasOf(List<Double> state) {
    return new Gas(state.get(Euler.DENSITY), state.get(along), state.get(pressure));
  }

  @Override
  public void evaluate(Points points, double[][] variables, int from, int to) {
    double[] coordinates = points.coordinate(jump.axis());
    for (int i = from; i < to; i++) {
      if (points.time() == 0) {
        copy(jump.at(coordinates[i]), variables, i);
      } else {
        double speed = (coordinates[i] - jump.position()) / points.time();
        copy(fan.isLeft(speed) ? jump.left() : jump.right(), variables, i);
        Gas gas = fan.at(speed);
        variables[Euler.DENSITY][i] = gas.rho();
        variables[along][i] = gas.v();
        variables[pressure][i] = gas.p();
      }
    }
  }

  private static void copy(List<Double> state, double[][] variables, int i) {
    for (int variable = 0; variable < state.size(); variable++) {
      variables[variable][i] = state.get(variable);
    }
  }
}
