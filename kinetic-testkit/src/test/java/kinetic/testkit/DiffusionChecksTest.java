package kinetic.testkit;

import static kinetic.testkit.Verdicts.assertCaught;
import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.PhysicsBuilder;
import kinetic.api.PhysicsPlugin;
import kinetic.api.VectorVariable;
import org.junit.jupiter.api.Test;

class DiffusionChecksTest {
  private static PhysicsPlugin still(UnaryOperator<PhysicsBuilder> more) {
    return Hosts.named(
        "still",
        grid -> {
          if (grid.dimensions() != 2) {
            throw new IllegalArgumentException("it needs a plane");
          }
          return more.apply(Physics.builder("u").flux((_, _, _) -> {}).speed((_, _) -> 0)).build();
        });
  }

  private static PhysicsPlugin fibres(double sign, double bound) {
    return still(
        builder ->
            builder.diffusion((_, _, g, flux) -> flux[0] = sign * (g[0][0] + g[1][0]), _ -> bound));
  }

  @Test
  void aSharpBoundPasses() {
    assertThat(faults(fibres(1, 2))).isEmpty();
  }

  @Test
  void aBoundThatHoldsOnlyAlongTheAxesIsCaught() {
    assertCaught(fibres(1, 1.9), "diffusivity", "the bound is 1.9", "has the diffusivity 2.0");
  }

  @Test
  void theWrongSignIsCaught() {
    assertCaught(fibres(-1, 2), "diffusivity", "grows");
    assertCaught(fibres(1, -2), "diffusivity", "zero or more");
  }

  @Test
  void aFluxThatDoesNotMirrorIsCaught() {
    PhysicsPlugin skewed =
        still(
            builder ->
                builder
                    .vector("velocity", "u")
                    .diffusion(
                        (axis, u, g, flux) -> flux[0] = (2 + Math.signum(u[0])) * g[axis][0],
                        _ -> 3));
    assertCaught(skewed, "diffusive flux", "a mirror across x");
  }

  @Test
  void aFluxThatLeavesItsRangeIsCaught() {
    PhysicsPlugin careless =
        still(
            builder ->
                builder.diffusion(
                    (axis, _, g, flux, _, to) -> System.arraycopy(g[axis][0], 0, flux[0], 0, to),
                    (_, bound, from, to) -> Arrays.fill(bound, from, to, 1)));
    assertCaught(careless, "rows", "the diffusive flux writes point 0");
  }

  /** The heat equation, which denies reading its gradient. */
  private static final class Secretive implements Physics, Diffusion {
    private final Physics drift = Hosts.drift();

    @Override
    public List<String> variables() {
      return drift.variables();
    }

    @Override
    public void flux(int axis, double[][] u, double[][] flux, int from, int to) {
      drift.flux(axis, u, flux, from, to);
    }

    @Override
    public void flux(
        int axis, double[][] q, double[][][] gradients, double[][] flux, int from, int to) {
      System.arraycopy(gradients[axis][0], from, flux[0], from, to - from);
    }

    @Override
    public void speed(int axis, double[][] u, double[] speed, int from, int to) {
      drift.speed(axis, u, speed, from, to);
    }

    @Override
    public Optional<Diffusion> diffusion() {
      return Optional.of(this);
    }

    @Override
    public List<String> quantities() {
      return variables();
    }

    @Override
    public void toQuantities(double[][] u, double[][] q, int from, int to) {
      toVariables(u, q, from, to);
    }

    @Override
    public void diffusivity(double[][] u, double[] bound, int from, int to) {
      Arrays.fill(bound, from, to, 1);
    }

    @Override
    public List<VectorVariable> vectors() {
      return List.of();
    }

    @Override
    public boolean readsGradient(int axis, int direction, int quantity) {
      return false;
    }
  }

  @Test
  void aGradientThatIsNotDeclaredIsCaught() {
    assertCaught(Hosts.named("secretive", _ -> new Secretive()), "diffusive flux", "readsGradient");
  }
}
