package kinetic.numerics.radial;

import static kinetic.numerics.radial.Rings.CYLINDER;
import static kinetic.numerics.radial.Rings.SPHERE;
import static kinetic.numerics.radial.Rings.TUBE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The geometric terms of other physics than Euler's, against exact solutions. */
class RadialPhysicsTest {
  private static final String ONE_STEP = "method='one-step'";

  /** Its variables are the conserved ones. */
  private static final String GAS =
      "physics={name='equations', conserved=['rho', 'm', 'E'], vectors={momentum=['m']},"
          + " flux_x=['m', 'm^2 / rho + P', '(E + P) * m / rho'], positive=['rho', 'P'],"
          + " speed_x='abs(m / rho) + sqrt(1.4 * P / rho)'}";

  private static final String SOUND =
      "physics={name='equations', conserved=['p', 'u'], flux_x=['u', 'p'], speed_x=1}";

  /** The velocity's flux is a gradient, which its form does not tell. */
  private static final String POTENTIAL =
      "physics={name='equations', conserved=['h', 'u'], flux_x=['h * u', 'u^2 / 2 + h'],"
          + " speed_x='abs(u) + sqrt(h)', vectors={velocity=['u']}}";

  /** An isothermal gas with a velocity round the axis. */
  private static final String SWIRL =
      "physics={name='equations', conserved=['rho', 'm', 'w'], vectors={momentum=['m', 'w']},"
          + " flux_x=['m', 'm^2 / rho + rho', 'm * w / rho'], speed_x='abs(m / rho) + 1'}";

  private static double orderOf(Case description, String variable, Plugins plugins) {
    double[] errors = new double[2];
    for (int n = 0; n < errors.length; n++) {
      int cells = 16 << n;
      List<Integer> size =
          description.grid(plugins).dimensions() == 1 ? List.of(2 * cells) : List.of(cells, cells);
      errors[n] =
          Cases.solve(description.with("grid.cells", size), plugins, 1)
              .errors()
              .get(variable)
              .mean();
    }
    return Cases.order(errors[0], errors[1]);
  }

  private static double orderOf(Case description, String variable) {
    return orderOf(description, variable, Plugins.installed());
  }

  /** Starts from a solution, compares with it, and holds it at all sides but the axis. */
  private static Case solvedBy(Case description, String state) {
    String axis = description.grid(Plugins.installed()).dimensions() == 1 ? "x" : "y";
    return Cases.set(
        description,
        "initial={" + state + "}",
        "exact={" + state + "}",
        "boundary={all={name='fixed', " + state + "}, " + axis + "_lower='wall'}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void aGasOfConservedVariablesExpandsAsItShould(String scheme) {
    Case gas =
        Rings.on(SPHERE, scheme, GAS, "define.P=0.4 * (E - m^2 / rho / 2)", "initial={rho=1, E=1}");
    String state = "rho='(1 + t)^-3', m='r * (1 + t)^-4', E='(1 + t)^-4.2 + r^2 * (1 + t)^-5 / 2'";

    assertThat(orderOf(solvedBy(gas, state), "m")).isGreaterThan(1.7);
  }

  @Test
  void soundStandsInASphere() {
    Case sound =
        Rings.on(
            SPHERE,
            "",
            SOUND,
            "physics.vectors.velocity=['u']",
            "initial={p='sin(k * r) / r'}",
            "exact={p='sin(k * r) / r * cos(k * t)', u='(sin(k * r) / (k * r) - cos(k * r)) / r * sin(k * t)'}");

    assertThat(orderOf(sound, "u")).isGreaterThan(1.9);
  }

  @Test
  void aPhysicsWhoseTermsCannotBeDerivedIsAskedForThem() {
    assertThatThrownBy(() -> Cases.solve(Rings.on(SPHERE, "", SOUND, "initial={p=1, u=0}")))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContainingAll("grid.geometry", "names no vectors", "physics.hoop_flux");
    Case water = Rings.on(CYLINDER, "", POTENTIAL, "initial={h=1}");
    assertThatThrownBy(() -> Cases.solve(water))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContainingAll("the flux of u", "physics.hoop_flux");

    Case told = Cases.set(water, "physics.hoop_flux=[0, 'u^2 / 2 + h']");
    assertThat(orderOf(solvedBy(told, "h='(1 + t)^-2', u='r / (1 + t)'"), "u")).isGreaterThan(1.7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void aRotatingGasKeepsItsBalance(String scheme) {
    Case gas = Rings.on(CYLINDER, scheme, SWIRL, "initial={rho=1}");

    assertThat(orderOf(solvedBy(gas, "rho='exp(r^2 / 2)', w='r * exp(r^2 / 2)'"), "m"))
        .isGreaterThan(1.7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void aRotatingDropSpreadsAndSlows(String scheme) {
    // A paraboloid of the radius a, with a'' = 1 / a^3: half by its weight, and half by its spin.
    Case water =
        Rings.on(
            CYLINDER,
            scheme,
            "physics={name='shallow-water', gravity=1}",
            "define.a2=1 + t^2",
            "define.depth=(1 - r^2 / a2 / 4) / a2");
    String state = "h='depth', hu='depth * r * t / a2', hv='depth * r * sqrt(0.5) / a2'";
    Case drop =
        Cases.set(
            water,
            "initial={" + state + "}",
            "exact={" + state + "}",
            "boundary.x_upper={name='fixed', " + state + "}");

    assertThat(orderOf(drop, "hv", pluginsOf("shallow-water"))).isGreaterThan(1.7);
  }

  private static Plugins pluginsOf(String example) {
    return Plugins.installed().load(Cases.CHECKOUT.resolve("examples/plugins").resolve(example));
  }

  @Test
  void aSphereRefusesAVectorThatIsNotRadial() {
    Case gas = Rings.on(SPHERE, "", SWIRL, "initial={rho=1}");

    assertThatThrownBy(() -> Cases.solve(gas.with("initial.w", 1)))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("w is not 0");
    assertThatThrownBy(() -> Cases.solve(gas.with("source.w", 1)))
        .isInstanceOf(NumericalFailureException.class)
        .hasMessageContaining("w is not 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void anEquilibriumIsKeptIfItIsOneOfThisGeometry(String scheme) {
    String spinning = "{rho='exp(r^2 / 2)', w='r * exp(r^2 / 2)'}";
    Case gas = Rings.on(CYLINDER, scheme, SWIRL, "initial=" + spinning, "equilibrium=" + spinning);
    assertThat(Rings.largest(Cases.solve(gas), "m")).isLessThan(1e-14);

    String star = "{rho='exp(-r^2 / 2)', p='exp(-r^2 / 2)'}";
    Case sphere =
        Rings.on(
            SPHERE,
            scheme,
            "initial=" + star,
            "equilibrium=" + star,
            "source={momentum_x='-rho * r', energy='-rho * vx * r'}");
    assertThat(Rings.largest(Cases.solve(sphere), "vx")).isLessThan(1e-14);

    Case stream =
        Rings.on(Rings.SHELL, scheme, "equilibrium={rho=1.4, vx=0.5, p=1}", "boundary.all=outflow");
    assertThatThrownBy(() -> Cases.solve(stream))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("not steady");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void vectorsAndScalarsDiffuse(String scheme) {
    Case still =
        Rings.on(
            SPHERE,
            scheme,
            "physics={name='equations', conserved=['s', 'v'], vectors={vector=['v']}, flux_x=[0, 0], speed_x=0, diffusivity=[0.1, 0.1]}",
            "initial={s=1}",
            "define.decay=exp(-0.1 * k^2 * t)");
    String state =
        "{s='sin(k * r) / r * decay', v='(sin(k * r) / (k * r) - cos(k * r)) / r * decay'}";
    Case sphere = Cases.set(still, "initial=" + state, "exact=" + state);
    assertThat(orderOf(sphere, "s")).isGreaterThan(1.9);
    assertThat(orderOf(sphere, "v")).isGreaterThan(1.9);

    Case vortex =
        Rings.on(
            CYLINDER,
            scheme,
            "physics={name='equations', conserved=['v', 'w'], vectors={vector=['v', 'w']}, flux_x=[0, 0], speed_x=0, diffusivity=[0.1, 0.1]}",
            "initial={v=0}");
    assertThat(orderOf(solvedBy(vortex, "w='(1 - exp(-r^2 / (0.4 * (t + 0.2)))) / r'"), "w"))
        .isGreaterThan(1.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void viscosityLeavesAnEvenExpansionAlone(String scheme) {
    Case gas =
        Rings.on(TUBE, scheme, "physics={name='navier-stokes', viscosity=0.01}", "time.end=0.1");
    String state = "rho='(1 + t)^-3', vx='x / (1 + t)', vy='y / (1 + t)', p='(1 + t)^-4.2'";

    assertThat(orderOf(solvedBy(gas, state), "p")).isGreaterThan(1.7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void viscosityAndConductionDampSoundInASphere(String scheme) {
    double viscosity = 0.01, period = 2 * Math.PI / Rings.K;
    Case sphere =
        Rings.on(
            SPHERE,
            scheme,
            "grid.cells=[40]",
            "physics={name='navier-stokes', prandtl=0.75, viscosity=" + viscosity + "}",
            "initial.vx=1e-5 * (sin(k * r) / (k * r) - cos(k * r)) / r",
            "integrals.motion=vx^2",
            "time.end=" + 4 * period);
    try (Simulation run = Simulation.of(sphere)) {
      double before = run.integrals().get("motion");
      run.run();
      double rate = Rings.K * Rings.K * viscosity / 1.4 * (4.0 / 3 + 0.4 / 0.75);

      assertThat(Math.log(before / run.integrals().get("motion")) / run.time())
          .isCloseTo(rate, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void aPipeHasPoiseuillesProfile(String scheme) {
    Case pipe =
        Rings.on(
            TUBE,
            scheme,
            "grid.cells=[1, 10]",
            "physics={name='navier-stokes', viscosity=0.2}",
            "boundary={all='periodic', y_lower='wall', y_upper='no-slip'}",
            "source.momentum_x=0.008",
            "exact={vx='0.01 * (1 - r^2)'}",
            "time.end=8");

    assertThat(Cases.solve(pipe).errors().get("vx").max() / 0.01).isLessThan(5e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void anEquilibriumOfDiffusionIsThatOfThisGeometry(String scheme) {
    Case ring =
        Rings.on(
            "geometry='cylindrical', lower=[1], upper=[2], cells=[12]",
            scheme,
            "physics={name='equations', conserved=['s', 'v', 'w'], vectors={vector=['v', 'w']}, flux_x=[0, 0, 0], speed_x=0, diffusivity=[1, 1, 1]}",
            "time.end=0.1");
    String steady = "s='log(r)', v='r + 1 / r', w='2 * r - 1 / r'";
    Case kept =
        Cases.set(
            ring,
            "initial={" + steady + "}",
            "exact={" + steady + "}",
            "boundary.all={name='fixed', " + steady + "}",
            "equilibrium={" + steady + "}");

    assertThat(Cases.solve(kept).errors().values()).allMatch(error -> error.max() < 1e-14);
    for (String straight : List.of("equilibrium.s=r", "equilibrium.v=1", "equilibrium.w=1")) {
      assertThatThrownBy(() -> Cases.solve(kept.withAssignment(straight)))
          .isInstanceOf(InvalidCaseException.class)
          .hasMessageContaining("not steady");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_STEP})
  void theStepOfDiffusionIsStableAtTheAxis(String scheme) {
    for (String grid : List.of(SPHERE, CYLINDER, TUBE)) {
      Case thick =
          Rings.on(
              grid,
              scheme,
              "scheme.cfl=1",
              "physics={name='navier-stokes', viscosity=100, prandtl=1.05}",
              "initial={rho=1, p='1 + 1e-8 * random(1)', vx='1e-8 * random(2)'}",
              grid.equals(TUBE) ? "initial.vy=1e-8 * random(3)" : "time.end=1",
              "time.max_steps=200");

      assertThat(Rings.largest(Cases.solve(thick), "vx")).as(grid).isLessThan(1e-8);
    }
  }
}
