package kinetic.engine.setup.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kinetic.api.Diffusion;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.setup.equations.Equations.Axis;
import kinetic.engine.setup.equations.Equations.Primitives;
import kinetic.engine.setup.equations.Equations.Quantity;
import kinetic.engine.setup.formula.JointFormulas;
import kinetic.engine.setup.formula.RowFunction;

/** Evaluates {@link Equations} for one thread. */
final class FormulaPhysics implements Physics {
  private final Equations equations;
  private final List<String> variables;
  private final List<String> positiveNames;
  private final List<String> nonNegativeNames;
  private final RowFunction[] fluxes;
  private final RowFunction[] speeds;
  private final List<RowFunction> signedSpeeds;
  private final RowFunction[] positives;
  private final RowFunction[] nonNegatives;
  private final RowFunction toPrimitive;
  private final RowFunction toConserved;
  private final double[][] results = new double[2][];

  FormulaPhysics(Equations equations) {
    this.equations = equations;
    variables = equations.primitives().map(Primitives::names).orElse(equations.conserved());
    positiveNames = equations.positives().stream().map(Quantity::name).toList();
    nonNegativeNames = equations.nonNegatives().stream().map(Quantity::name).toList();
    fluxes = functions(equations.axes(), Axis::flux);
    speeds = functions(equations.axes(), Axis::speed);
    signedSpeeds = equations.axes().stream().map(FormulaPhysics::signedSpeedsOf).toList();
    positives = functions(equations.positives(), Quantity::value);
    nonNegatives = functions(equations.nonNegatives(), Quantity::value);
    toPrimitive = conversion(equations, Primitives::toPrimitive);
    toConserved = conversion(equations, Primitives::toConserved);
  }

  private static <T> RowFunction[] functions(List<T> parts, Function<T, JointFormulas> formulas) {
    return parts.stream().map(formulas).map(JointFormulas::newFunction).toArray(RowFunction[]::new);
  }

  private static RowFunction signedSpeedsOf(Axis axis) {
    return axis.signedSpeeds()
        .map(JointFormulas::newFunction)
        .orElseGet(() -> eitherWay(axis.speed().newFunction()));
  }

  private static RowFunction eitherWay(RowFunction speed) {
    return (conserved, bounds, from, to) -> {
      speed.write(conserved, bounds, from, to);
      double[] slowest = bounds[0];
      double[] fastest = bounds[1];
      for (int i = from; i < to; i++) {
        fastest[i] = slowest[i];
        slowest[i] = -slowest[i];
      }
    };
  }

  private static RowFunction conversion(
      Equations equations, Function<Primitives, JointFormulas> way) {
    return equations
        .primitives()
        .map(way)
        .map(JointFormulas::newFunction)
        .orElse(FormulaPhysics::copy);
  }

  private static void copy(double[][] source, double[][] target, int from, int to) {
    for (int variable = 0; variable < Math.min(source.length, target.length); variable++) {
      System.arraycopy(source[variable], from, target[variable], from, to - from);
    }
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  @Override
  public List<String> conservedVariables() {
    return equations.conserved();
  }

  @Override
  public void flux(int axis, double[][] conserved, double[][] flux, int from, int to) {
    fluxes[axis].write(conserved, flux, from, to);
  }

  @Override
  public void speed(int axis, double[][] conserved, double[] speed, int from, int to) {
    writeOne(speeds[axis], conserved, speed, from, to);
  }

  @Override
  public void signedSpeeds(
      int axis, double[][] conserved, double[] slowest, double[] fastest, int from, int to) {
    results[0] = slowest;
    results[1] = fastest;
    signedSpeeds.get(axis).write(conserved, results, from, to);
  }

  @Override
  public void toConserved(double[][] primitive, double[][] conserved, int from, int to) {
    toConserved.write(primitive, conserved, from, to);
  }

  @Override
  public void toVariables(double[][] conserved, double[][] primitive, int from, int to) {
    toPrimitive.write(conserved, primitive, from, to);
  }

  @Override
  public List<String> positiveQuantities() {
    return positiveNames;
  }

  @Override
  public void positiveQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    writeOne(positives[quantity], conserved, values, from, to);
  }

  @Override
  public List<String> nonNegativeQuantities() {
    return nonNegativeNames;
  }

  @Override
  public void nonNegativeQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    writeOne(nonNegatives[quantity], conserved, values, from, to);
  }

  @Override
  public Optional<Diffusion> diffusion() {
    return equations
        .diffusivities()
        .map(given -> new FormulaDiffusion(given, equations.conserved(), equations.vectors()));
  }

  @Override
  public Optional<HoopFlux> hoopFlux() {
    return equations.hoopFlux().map(formulas -> formulas.newFunction()::write);
  }

  @Override
  public List<VectorVariable> vectors() {
    return equations.vectors();
  }

  @Override
  public List<String> fields() {
    return equations.fields();
  }

  /** Formulas may mirror only to rounding, or single out a direction. Walls are checked apart. */
  @Override
  public boolean isMirrorSymmetric() {
    return false;
  }

  private void writeOne(
      RowFunction function, double[][] conserved, double[] values, int from, int to) {
    results[0] = values;
    function.write(conserved, results, from, to);
  }
}
