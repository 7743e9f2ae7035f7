package kinetic.distribution.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.Cluster;
import kinetic.engine.Simulation;
import kinetic.engine.Traffic;

/**
 * The speed and the memory of one simulation.
 *
 * @param rates the cell-steps a second of each sample, in increasing order
 * @param bytesPerCell the memory of rank 0, whose block is the largest, over all cells
 */
public record Measurement(
    int threads,
    List<Integer> blocks,
    List<Double> rates,
    double bytesPerCell,
    Exchanges exchanges) {
  private static final int SAMPLES = 5;

  /** Warms up for two samples' time, and then takes the samples, unless the case ends before. */
  public static Measurement of(Cluster cluster, Supplier<Simulation> setUp, double sampleSeconds) {
    long before = usedMemory();
    try (Simulation simulation = setUp.get()) {
      sample(simulation, 2 * sampleSeconds);
      Traffic warm = cluster.traffic();
      long warmSteps = simulation.steps();
      double warmSeconds = simulation.steppingSeconds();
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
          simulation.blocks(),
          rates.stream().sorted().toList(),
          bytes / (double) simulation.grid().cellCount(),
          new Exchanges(
              warm,
              cluster.traffic(),
              simulation.steps() - warmSteps,
              simulation.steppingSeconds() - warmSeconds));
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
    // The serial collector leaves dead objects in place, except at every fourth collection.
    for (int collection = 0; collection < 4; collection++) {
      System.gc();
    }
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  public double medianRate() {
    return rates.get(rates.size() / 2);
  }
}
