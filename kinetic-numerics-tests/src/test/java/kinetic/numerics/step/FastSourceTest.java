package kinetic.numerics.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import kinetic.api.Source;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that are faster than the waves, up to stiff ones. */
class FastSourceTest {
  @Property(seed = "1", tries = 30, shrinking = ShrinkingMode.OFF)
  void decayGrowthAndForcingAreRightAtAnySpeed(@ForAll long seed) {
    Random random = Lines.random(seed);
    double speed = random.nextInt(4) == 0 ? 0 : Lines.anyBetween(random, 1e-4, 1);
    String start = "(2 + sin(2 * pi * (x - " + speed + " * t)))";
    String[] law =
        List.of(
                new String[] {"-k * u", "start * exp(-k * t)"},
                new String[] {"k * u", "start * exp(k * t)"},
                new String[] {"-k * u^3", "start / sqrt(1 + 2 * k * t * start^2)"},
                new String[] {"k * u * (1 - u / 50)", "50 / (1 + (50 / start - 1) * exp(-k * t))"},
                new String[] {"k * cos(k * t) * u", "start * exp(sin(k * t))"},
                new String[] {"-2 * k * t * u", "start * exp(-k * t^2)"})
            .get(random.nextInt(6));
    Case flow =
        Lines.carried(32, speed)
            .with("define.k", Lines.anyBetween(random, 1, 25))
            .with("define.start", start)
            .with("initial.u", "start")
            .with("source.u", law[0])
            .with("exact.u", law[1]);
    for (Simulation run : Lines.solveByBoth(flow)) {
      assertThat(run.errors().get("u").mean())
          .as("%s at %s by %s", law[0], speed, run.method())
          .isLessThan(0.01 * run.totals().get("u"));
    }
  }

  @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
  void coldGasFallsUnchanged(@ForAll long seed) {
    Random random = Lines.random(seed);
    double g = random.nextDouble(-3, 3), p = Lines.anyBetween(random, 1e-10, 1e-2);
    String density = "1 + 0.5 * sin(2 * pi * (x - " + g + " * t^2 / 2))";
    Case fall =
        Lines.gas(50, "source={name='gravity', acceleration=[" + g + "]}")
            .with("initial", Map.of("rho", density, "p", p))
            .with("exact", Map.of("rho", density, "p", p));
    for (Simulation run : Lines.solveByBoth(fall)) {
      assertThat(run.errors().get("rho").max()).isLessThan(1e-3);
      assertThat(run.errors().get("p").max()).isLessThan(0.01 * p);
    }
  }

  /** The force sets the fluid moving and stops it again, twice, so that ends and middle agree. */
  @Test
  void aFlowThatComesAndGoesWithinAStepIsSeen() {
    Case shaken =
        Lines.of(
            50,
            "physics={name='equations', conserved=['v', 'c'], flux_x=['0', 'v * c'], speed_x='abs(v)'}",
            "initial={v=0, c='sin(2 * pi * x)'}",
            "source.v=pi * sin(4 * pi * t)",
            "exact.c=sin(2 * pi * (x - 0.25))");
    for (Simulation run : Lines.solveByBoth(shaken)) {
      assertThat(run.errors().get("c").max()).as("half a cell").isLessThan(Math.PI / 50);
    }
  }

  @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
  void dragAndCoolingReachTheirEquilibriumInTheStepsOfTheFlow(@ForAll long seed) {
    Random random = Lines.random(seed);
    double k = Lines.anyBetween(random, 1e3, 1e9);
    Case flow = Lines.gas(24, "time.end=0.2", "initial={rho=1, vx=0.5, p=2}").with("define.k", k);
    boolean quadratic = random.nextBoolean();
    String force = "rho * k * (" + (quadratic ? "0.09 - vx * abs(vx)" : "0.3 - vx") + ")";
    Case stiff =
        flow.with("source.momentum_x", force)
            .with(
                "source.energy",
                "vx * " + force + (random.nextBoolean() ? " - k * (p - 1)" : " - k * (p^4 - 1)"));
    for (String method : Lines.METHODS) {
      Simulation run = Lines.solve(stiff, method);
      assertThat(run.field("vx")).as("k = %s", k).containsOnly(new double[] {0.3}, within(1e-6));
      assertThat(run.field("p")).containsOnly(new double[] {1}, within(1e-6));
      assertThat(run.steps()).isLessThanOrEqualTo(Lines.solve(flow, method).steps());
      assertThat(run.retriedSteps()).isZero();
    }
  }

  @Test
  void aStiffJavaSourceIsSolvedLikeAFormula() {
    Source relaxing =
        (points, u, rates, from, to) -> {
          for (int i = from; i < to; i++) {
            rates[0][i] += 1e9 * (points.coordinate(0)[i] + points.time() - u[0][i]);
          }
        };
    Case flow = Lines.carried(10, 1, "source.name=java", "exact.u=x + t");
    for (Simulation run : Lines.solveByBoth(flow, Lines.source(relaxing))) {
      assertThat(run.errors().get("u").max()).isLessThan(1e-6);
    }
  }

  /** The state behind the jump is that of Chapman and Jouguet, whose front has the speed 7.1247. */
  static Case detonation(double rate) {
    return Lines.of(
            150,
            "grid.upper=[15]",
            "boundary.all=outflow",
            "physics.name=java",
            "initial={rho='if(x < 4, 1.68116670837, 1)', v='if(x < 4, 2.88675134595, 0)',"
                + " p='if(x < 4, 21.5672449894, 1)', Y='if(x < 4, 0, 1)'}")
        .with("source.fuel", -rate + " * rho * Y * exp(-25 * rho / p)");
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 16418, 1e9})
  void aDetonationStaysAdmissibleAtAnyRate(double rate) {
    for (String method : Lines.METHODS) {
      Simulation run = Lines.solve(detonation(rate), method, Laws.FUEL);
      assertThat(run.extrema().get("Y").least()).isGreaterThanOrEqualTo(0);
      assertThat(run.extrema().get("Y").largest()).isLessThanOrEqualTo(1 + 1e-14);
      assertThat(run.extrema().get("p").least()).isGreaterThan(0.98);
      assertThat(run.steps()).isLessThan(2 * Lines.solve(detonation(0), method, Laws.FUEL).steps());
    }
  }

  /** The stages of a step would push the shortest wave of this stencil past its limit. */
  @Test
  void aMildDecayDoesNotMakeTheSchemeUnstable() {
    Simulation run =
        Cases.solve(
            Cases.example("advection", "source.u=1 - u", "grid.cells=[8, 8]", "time.end=100"));
    assertThat(run.field("u")).containsOnly(new double[] {1}, within(1e-9));
  }

  @Test
  void aSourceThatTakesWhatIsNotThereFailsWithThePlace() {
    for (String method : Lines.METHODS) {
      assertThatThrownBy(
              () -> Lines.solve(Lines.gas(4, "source.energy=if(x > 0.75, -1e4, 0)"), method))
          .isInstanceOf(NumericalFailureException.class)
          .hasMessageContainingAll("by the source alone, p is", "x = 0.875");
    }
  }
}
