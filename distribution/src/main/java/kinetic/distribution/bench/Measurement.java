package kinetic.distribution.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.Simulation;

/**
 * The speed and the memory of one simulation.
 *
 * @param rates the cell-steps a second of each sample, in increasing order
 */
public record Measurement(int threads, List<Double> rates, double bytesPerCell) {
  private static final int SAMPLES = 5;

  /** Warms up for two samples' time, and then takes the samples, unless the case ends before. */
  public static Measurement of(Supplier<Simulation> setUp, double sampleSeconds) {
    long before = usedMemory();
    try (Simulation simulation = setUp.get()) {
      sample(simulation, 2 * sampleSeconds);
      List<Double> rates = new ArrayList<>();
      while (rates.size() < SAMPLES && !simulation.isFinished()) {
        rates.add(sample(simulation, sampleSeconds));
      }
      if (rates.isEmpty()) {
        throw new BadInputException("The case ended during its warm-up. Lower --seconds.");
      }
      double bytes = (double) (usedMemory() - before);
      return new Measurement(
          simulation.threads(),
          rates.stream().sorted().toList(),
          bytes / (double) simulation.grid().cellCount());
    }
  }

  private static double sample(Simulation simulation, double seconds) {
    double start = simulation.steppingSeconds();
    long firstStep = simulation.steps();
    do {
      simulation.step();
    } while (simulation.steppingSeconds() - start < seconds && !simulation.isFinished());
    return (double) (simulation.steps() - firstStep)
        * (double) simulation.grid().cellCount()
        / (simulation.steppingSeconds() - start);
  }

  private static long usedMemory() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  public double medianRate() {
    return rates.get(rates.size() / 2);
  }
}
