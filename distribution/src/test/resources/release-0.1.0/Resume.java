import java.io.IOException;
import java.nio.file.Path;
import kinetic.engine.Case;
import kinetic.engine.Checkpoint;
import kinetic.engine.Simulation;

/** Takes a case file and a checkpoint, runs to the end, and prints each cell's density. */
public final class Resume {
  public static void main(String[] arguments) throws IOException {
    try (Simulation simulation = Simulation.of(Case.read(Path.of(arguments[0])))) {
      Checkpoint.read(Path.of(arguments[1])).restore(simulation);
      simulation.run();
      for (double density : simulation.field("rho")) {
        System.out.println(density);
      }
    }
  }
}
