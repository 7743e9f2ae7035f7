package kinetic.numerics.viscous;

import static kinetic.numerics.viscous.ViscousProblems.METHODS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.numerics.Symmetry;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a viscous run keeps: totals, symmetry, positivity and stability. */
class ViscousInvariantsTest {
  private static Case box(String scheme, String... assignments) {
    Case box =
        Cases.example(
            "cavity",
            "physics={name='navier-stokes', viscosity='0.03 * T^0.7'}",
            "grid={lower=[-1, -1], upper=[1, 1], cells=[12, 12]}",
            "initial={rho='1 + random(1)', vx='sin(3 * y + 1)', vy='x * y', p='if(x + y < 0.2, 3, 1)'}",
            "boundary={all='no-slip'}",
            "probe=[]",
            "time={end=100, max_steps=8}",
            "scheme=" + scheme);
    return Cases.set(box, assignments);
  }

  private static Simulation assertConserves(Case flow, String... totals) {
    try (Simulation run = Simulation.of(flow, Plugins.installed(), 1)) {
      Map<String, Double> before = run.totals();
      run.run();
      for (String name : totals) {
        assertThat(run.totals().get(name))
            .as(name)
            .isCloseTo(before.get(name), withinPercentage(1e-12));
      }
      return run;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{method='one-step'}",
        "{stabilisers=['limiter', 'mood']}",
        "{stabilisers=['positivity'], velocities='polar'}",
        "{epsilon=1e-3}"
      })
  void nothingLeaks(String scheme) {
    assertConserves(box(scheme), "rho", "energy");
    assertConserves(box(scheme, "boundary.all=periodic"), "rho", "momentum_x", "energy");
    String lid = "{name='no-slip', vx='2 + x', temperature='3 + x * t'}";
    assertConserves(
        box(
            scheme,
            "boundary.y_upper=" + lid,
            "boundary.x_lower={name='no-slip', vy=-1, temperature=0.1}"),
        "rho");
  }

  @Test
  void mirroredDataStayMirrored() {
    String blast =
        "initial={rho='1 + x^2 * y^2', vx='x * y^2', vy='y * x^2', p='if(x^2 + y^2 < 0.3, 9, 1)'}";
    Case heated = box("{}", blast, "boundary.all={name='no-slip', temperature=2}");
    Simulation run = Cases.solve(heated);
    Symmetry.assertMirrored(run);
    Symmetry.assertDiagonal(run);
    Symmetry.assertMirrored(Cases.solve(Cases.set(heated, "scheme.method=one-step")));
    String space = "grid={lower=[-1, -1, -1], upper=[1, 1, 1], cells=[6, 5, 7]}";
    Symmetry.assertMirrored(
        Cases.solve(
            Cases.set(
                heated,
                space,
                "initial.vz=z * x^2",
                "boundary.z_upper={name='no-slip', vx='x'}",
                "boundary.z_lower={name='no-slip', vx='x'}")));
  }

  /** Gradients along a face can cool a cell, and those of fourth order overshoot. */
  @Test
  void coldStreamsStayPositive() {
    for (String method : METHODS) {
      String streams =
          "initial={rho=1, vx='if(x < y, 1, -1)', vy='if(x + 2 * y < 0.3, 1, -2)', p=1e-12}";
      Case flow =
          box("{method='" + method + "'}", streams, "physics.viscosity=0.5", "time.max_steps=20");
      Simulation run = assertConserves(flow, "rho", "energy");
      assertThat(run.extrema().get("p").least()).as(method).isPositive();
      assertThat(run.retriedSteps()).as(method).isLessThan(3);
    }
  }

  @Test
  void aChequerboardDies() {
    for (String method : METHODS) {
      Case flow =
          box(
              "{method='" + method + "'}",
              "physics.viscosity=100",
              "boundary.all=periodic",
              "initial={rho=1, vx='1e-3 * sin(6 * pi * y)', vy='1e-3 * sin(6 * pi * x) * sin(6 * pi * y)', p=1}",
              "time.max_steps=20");
      Simulation run = Cases.solve(flow);
      assertThat(run.stepLimits()).containsEntry("diffusion", 20L);
      assertThat(run.extrema().get("vx").largest()).as(method).isCloseTo(0, within(1e-6));
      assertThat(run.extrema().get("vy").largest()).as(method).isCloseTo(0, within(1e-6));
    }
  }

  /** The gas conducts a thousand times less than it will beside the wall. */
  @Test
  void aHotWallHeatsNoCellBeyondItself() {
    for (String method : METHODS) {
      Case flow =
          box(
              "{method='" + method + "'}",
              "grid={lower=[0], upper=[1], cells=[20]}",
              "physics.viscosity=1e-2 * T^1.5",
              "initial={rho=1, p=1}",
              "boundary.x_lower={name='no-slip', temperature=100}",
              "derived.T=T");
      try (Simulation run = Simulation.of(flow, Plugins.installed(), 1)) {
        while (!run.isFinished()) {
          run.step();
          assertThat(Arrays.stream(run.field("T")).max().orElseThrow())
              .as(method)
              .isBetween(2.0, 100.0);
        }
      }
    }
  }

  @Test
  void noViscosityIsEuler() {
    Case tube = Cases.example("sod", "grid.cells=[40]");
    assertThat(
            Cases.fields(
                Cases.solve(Cases.set(tube, "physics={name='navier-stokes', viscosity=0}"))))
        .isDeepEqualTo(Cases.fields(Cases.solve(tube)));
  }

  /** Poiseuille's profile needs gravity, and a source that reads T. */
  @Test
  void gravityDrivesAChannel() {
    Case channel =
        box(
            "{method='one-step'}",
            "physics={name='navier-stokes', viscosity=0.5, gas_constant=4}",
            "grid.cells=[16, 1]",
            "boundary={all='periodic', x_lower='no-slip', x_upper='no-slip'}",
            "initial={rho=1, p=4}",
            "source=[{name='gravity', acceleration=[0, -0.1]}, {energy='1 - T'}]",
            "time={end=6}");
    double[] v = Cases.solve(channel).field("vy");
    for (int i = 0; i < v.length; i++) {
      assertThat(v[i]).isCloseTo(-0.1 * (1 - Math.pow((i - 7.5) / 8, 2)), within(6e-4));
    }
  }

  @Test
  void aWarmStepAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String scheme : List.of("{stabilisers=['positivity']}", "{method='one-step'}")) {
      Case flow =
          box(
              scheme,
              "boundary.y_upper={name='no-slip', vx='1 - x^2', temperature=2}",
              "physics.viscosity=0.03 * T^1.5",
              "time={end=1e6}");
      try (Simulation run = Simulation.of(flow, Plugins.installed(), 1)) {
        // Vectors are objects until the compiler has got to their loops.
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 1000 && allocated > 0; round++) {
          long before = threads.getCurrentThreadAllocatedBytes();
          for (int step = 0; step < 5; step++) {
            run.step();
          }
          allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).as(scheme).isZero();
      }
    }
  }
}
