package kinetic.numerics;

import static kinetic.numerics.RandomTubes.moving;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.numerics.ExactRiemann.Gas;
import kinetic.support.Cases;

/** Runs one random member of a family of tubes, and measures what the family is about. */
record ShockFamilies(ShockScheme scheme, String physics, RandomTubes tubes) {
  private static final int MOST_STEPS = 20_000;

  ShockFamilies(ShockScheme scheme, String physics, long seed) {
    this(scheme, physics, new RandomTubes(seed));
  }

  /** The largest error of p, or of v against the lighter gas's speed of sound. */
  double errorAtContact() {
    Gas light = tubes.ambient;
    Gas dense = new Gas(light.rho() * tubes.spreadOver(1.01, 1e4), 0, light.p());
    double sound = tubes.sound(light);
    double v = tubes.random.nextInt(4) == 0 ? 0 : sound * tubes.spreadOver(1e-3, 3) * anySign();
    Simulation run = solve(jump(moving(dense, v), moving(light, v), Math.abs(v) + sound / 2));
    return Math.max(
        Arrays.stream(run.field("p")).map(p -> Math.abs(p / light.p() - 1)).max().orElseThrow(),
        Arrays.stream(run.field("vx"))
            .map(found -> Math.abs(tubes.unturned(found) - v) / sound)
            .max()
            .orElseThrow());
  }

  /** At any step, for a shock that is fast, all but standing, or swept downstream. */
  double dipAheadOfShock() {
    double mach = tubes.spreadOver(1.1, 50), speed = mach * tubes.sound(tubes.ambient);
    double share =
        switch (tubes.random.nextInt(3)) {
          case 0 -> 0;
          case 1 -> -1 + tubes.spreadOver(1e-3, 0.1) * anySign();
          default -> tubes.random.nextDouble(-2, 2);
        };
    Gas behind = moving(tubes.behindShock(mach), share * speed);
    Gas ahead = moving(tubes.ambient, share * speed);
    return dip(jump(behind, ahead, Math.max(Math.abs(1 + share), 0.3) * speed));
  }

  /** At any step, for a stream that a wall stops. */
  double dipAheadOfReflection() {
    double mach = tubes.spreadOver(1.1, 50);
    Gas stream = moving(tubes.ambient, tubes.behindShock(mach).v());
    return dip(tubes.withWall(jump(stream, stream, mach * tubes.sound(stream) / 3)));
  }

  /** The range of rho some cells behind a shock that moves slowly over the grid, as a share. */
  double ripplesBehindSlowShock() {
    double mach = tubes.spreadOver(1.3, 5), speed = mach * tubes.sound(tubes.ambient);
    double frame = speed * (tubes.random.nextDouble(0.05, 0.35) - 1);
    Gas behind = moving(tubes.behindShock(mach), frame), ahead = moving(tubes.ambient, frame);
    Case tube = jump(behind, ahead, speed + frame).with("grid.cells", List.of(120));
    double[] rho = solve(tube).field("rho");
    // The shock has moved 48 cells from the middle, where its start has left a mark.
    int first = tubes.unturned(1) > 0 ? 86 : 18;
    var range = Arrays.stream(rho, first, first + 16).summaryStatistics();
    return (range.getMax() - range.getMin()) / behind.rho();
  }

  /**
   * The mean error of rho as two cold streams part, as a share of that on a quarter of the cells.
   */
  double restOfErrorInFastFans() {
    double speed = tubes.spreadOver(4, 12) * tubes.sound(tubes.ambient);
    Case tube =
        jump(
                moving(tubes.ambient, -speed),
                moving(tubes.ambient, speed),
                speed + tubes.sound(tubes.ambient))
            .with("exact.name", "riemann");
    return solve(tube.with("grid.cells", List.of(400))).errors().get("rho").mean()
        / solve(tube.with("grid.cells", List.of(100))).errors().get("rho").mean();
  }

  /** How far p leaves the range of a shock of 0.1%, as a share of its jump. */
  double overshootOfWeakShock() {
    double mach = Math.sqrt(1 + 1e-3 * (tubes.gamma + 1) / (2 * tubes.gamma));
    double sound = tubes.sound(tubes.ambient);
    double frame = tubes.random.nextBoolean() ? 0 : sound * tubes.random.nextDouble(-2, 2);
    Gas behind = moving(tubes.behindShock(mach), frame), ahead = moving(tubes.ambient, frame);
    var p =
        Arrays.stream(solve(jump(behind, ahead, Math.abs(frame) + sound)).field("p"))
            .summaryStatistics();
    return Math.max(p.getMax() - behind.p(), ahead.p() - p.getMin()) / (behind.p() - ahead.p());
  }

  /**
   * The steps of a tube with ratios up to 1e10, for each cell that its fastest possible wave
   * crosses. That is the front of a gas that expands into a vacuum.
   */
  double stepsOfWildTube() {
    Gas one = tubes.ambient;
    Gas other =
        tubes.random.nextInt(5) == 0
            ? one
            : new Gas(
                one.rho() * tubes.spreadOver(1e-10, 1e10),
                0,
                one.p() * tubes.spreadOver(1e-10, 1e10));
    Gas left = moving(one, tubes.sound(one) * tubes.random.nextDouble(-20, 20));
    Gas right = moving(other, tubes.sound(other) * tubes.random.nextDouble(-20, 20));
    double fastest =
        Math.max(Math.abs(left.v()), Math.abs(right.v()))
            + Math.max(tubes.sound(left), tubes.sound(right));
    try (Simulation run = start(jump(left, right, fastest))) {
      while (!run.isFinished() && run.steps() < MOST_STEPS) {
        run.step();
      }
      return run.steps() / (0.4 * tubes.cells);
    }
  }

  private double dip(Case tube) {
    double lowest = Double.POSITIVE_INFINITY;
    try (Simulation run = start(tube)) {
      while (!run.isFinished()) {
        assertThat(run.steps()).as("steps").isLessThan(MOST_STEPS);
        run.step();
        lowest = Math.min(lowest, Arrays.stream(run.field("p")).min().orElseThrow());
      }
    }
    return 1 - lowest / tubes.ambient.p();
  }

  private Case jump(Gas left, Gas right, double speed) {
    return scheme.on(tubes.jump(physics, left, right, speed));
  }

  private double anySign() {
    return tubes.random.nextBoolean() ? 1 : -1;
  }

  private static Simulation start(Case tube) {
    return Simulation.of(tube, PlainerEuler.PLUGINS, 1);
  }

  private static Simulation solve(Case tube) {
    return Cases.solve(tube, PlainerEuler.PLUGINS, 1);
  }
}
