import java.util.List;
import kinetic.engine.Case;
import kinetic.engine.Simulation;

/** Builds Sod's shock tube in code, takes ten steps by hand, runs to the end and reads a field. */
public final class ShockTube {
  public static void main(String[] arguments) {
    Case tube =
        Case.empty()
            .with("physics.name", "euler")
            .with("grid.lower", List.of(0))
            .with("grid.upper", List.of(1))
            .with("grid.cells", List.of(400))
            .with("initial.rho", "if(x < 0.5, 1, 0.125)")
            .with("initial.p", "if(x < 0.5, 1, 0.1)")
            .with("boundary.all", "outflow")
            .with("time.end", 0.2);

    try (Simulation simulation = Simulation.of(tube)) {
      while (simulation.steps() < 10) {
        simulation.step();
      }
      System.out.println("After 10 steps, t = " + simulation.time());

      simulation.run();
      double[] pressure = simulation.field("p");
      System.out.println("Behind the shock, p = " + pressure[300]);
    }
  }
}
