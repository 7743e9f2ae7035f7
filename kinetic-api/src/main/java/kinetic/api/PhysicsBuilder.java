package kinetic.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link Physics} together from functions. Only the flux and the speed are required.
 *
 * {@snippet :
 * Physics.builder("u")
 *     .flux((axis, u, flux) -> flux[0] = u[0] * u[0] / 2)
 *     .speed((axis, u) -> Math.abs(u[0]))
 *     .build();
 * }
 *
 * <p>A function of one point gets an array with one entry for each variable, which it must neither
 * change nor keep. The flux and the speed may be functions of rows instead, whose loops the JIT
 * compiler can vectorise. Build a new physics in every call of {@link PhysicsPlugin#create}: it
 * holds scratch space.
 */
public final class PhysicsBuilder {
  /** The flux at one point. */
  @FunctionalInterface
  public interface PointFlux {
    /** Writes the flux along {@code axis} of the conserved state u. It starts as zeros. */
    void write(int axis, double[] u, double[] flux);
  }

  /** A bound on the wave speeds at one point. */
  @FunctionalInterface
  public interface PointSpeed {
    /** A bound on the eigenvalues of the flux's Jacobian, at the conserved state u. */
    double at(int axis, double[] u);
  }

  /** Turns one set of variables into the other, at one point. */
  @FunctionalInterface
  public interface Conversion {
    /** Writes the entries of {@code result}, which starts as zeros. */
    void write(double[] given, double[] result);
  }

  /** The flux of a row. */
  @FunctionalInterface
  public interface RowFlux {
    /** As {@link Physics#flux}. */
    void write(int axis, double[][] u, double[][] flux, int from, int to);
  }

  /** The speed bound of a row. */
  @FunctionalInterface
  public interface RowSpeed {
    /** As {@link Physics#speed}. */
    void write(int axis, double[][] u, double[] speed, int from, int to);
  }

  /** The signed speeds of a row. */
  @FunctionalInterface
  public interface RowSignedSpeeds {
    /** As {@link Physics#signedSpeeds}. */
    void write(int axis, double[][] u, double[] slowest, double[] fastest, int from, int to);
  }

  /** The flux that depends on gradients, at one point. */
  @FunctionalInterface
  public interface PointDiffusiveFlux {
    /**
     * Writes G along {@code axis}, which starts as zeros.
     *
     * @param gradients of the variables, by direction and variable, as in {@link Diffusion#flux}
     */
    void write(int axis, double[] variables, double[][] gradients, double[] flux);
  }

  /** The flux that depends on gradients, of a row. */
  @FunctionalInterface
  public interface RowDiffusiveFlux {
    /** As {@link Diffusion#flux}. */
    void write(
        int axis, double[][] variables, double[][][] gradients, double[][] flux, int from, int to);
  }

  /** The bound on the diffusivities of a row. */
  @FunctionalInterface
  public interface RowDiffusivity {
    /** As {@link Diffusion#diffusivity}. */
    void write(double[][] u, double[] bound, int from, int to);
  }

  /** The physics' own source at one point. */
  @FunctionalInterface
  public interface PointSource {
    /**
     * Writes the rates of change of the conserved state u. They start as zeros.
     *
     * @param gradients the derivatives of the fields, by the grid's axis and then by field
     */
    void write(double[] u, double[][] gradients, double[] rates);
  }

  /** The physics' own source on a row. */
  @FunctionalInterface
  public interface RowSource {
    /** As {@link Physics#addSource}. */
    void add(double[][] u, double[][][] gradients, double[][] rates, int from, int to);
  }

  private final List<String> conserved;
  private List<String> fields = List.of();
  private @Nullable RowSource source;
  private final PointByPoint points;
  private final List<BuiltPhysics.Quantity> positives = new ArrayList<>();
  private final List<BuiltPhysics.Quantity> nonNegatives = new ArrayList<>();
  private final List<VectorVariable> vectors = new ArrayList<>();
  private BuiltPhysics.@Nullable Variables variables;
  private @Nullable HoopFlux hoop;
  private @Nullable RowFlux flux;
  private @Nullable RowSpeed speed;
  private @Nullable RowSignedSpeeds signedSpeeds;
  private BuiltDiffusion.@Nullable Functions diffusion;
  private boolean axesAlike;
  private boolean mirrorSymmetric = true;
  private boolean positivityGuarantee = true;

  PhysicsBuilder(List<String> conserved) {
    this.conserved = conserved;
    points = new PointByPoint(conserved.size());
  }

  /** Sets the flux, point by point. */
  public PhysicsBuilder flux(PointFlux atPoint) {
    return flux((axis, u, result, from, to) -> points.flux(atPoint, axis, u, result, from, to));
  }

  /** Sets the flux, row by row. */
  public PhysicsBuilder flux(RowFlux ofRow) {
    flux = ofRow;
    return this;
  }

  /** Sets the speed bound, point by point. */
  public PhysicsBuilder speed(PointSpeed atPoint) {
    return speed((axis, u, result, from, to) -> points.speed(atPoint, axis, u, result, from, to));
  }

  /** Sets the speed bound, row by row. */
  public PhysicsBuilder speed(RowSpeed ofRow) {
    speed = ofRow;
    return this;
  }

  /**
   * Sets the {@link Physics#signedSpeeds}, point by point. They can stand in for the speed bound.
   */
  public PhysicsBuilder signedSpeeds(PointSpeed slowest, PointSpeed fastest) {
    return signedSpeeds(
        (axis, u, lower, upper, from, to) ->
            points.signedSpeeds(slowest, fastest, axis, u, lower, upper, from, to));
  }

  /** Sets the {@link Physics#signedSpeeds}, row by row. They can stand in for the speed bound. */
  public PhysicsBuilder signedSpeeds(RowSignedSpeeds ofRow) {
    signedSpeeds = ofRow;
    return this;
  }

  /**
   * Adds a {@link Diffusion} whose quantities are the {@link Physics#variables()}, point by point.
   *
   * @param diffusivity the bound of {@link Diffusion#diffusivity}, at a conserved state
   */
  public PhysicsBuilder diffusion(
      PointDiffusiveFlux atPoint, ToDoubleFunction<double[]> diffusivity) {
    return diffusion(
        (axis, variables, gradients, result, from, to) ->
            points.diffusiveFlux(atPoint, axis, variables, gradients, result, from, to),
        (u, bound, from, to) -> points.evaluate(diffusivity, u, bound, from, to));
  }

  /** Sets the {@link Physics#hoopFlux()} of a conserved state, point by point. */
  public PhysicsBuilder hoopFlux(Conversion atPoint) {
    hoop = (u, result, from, to) -> points.convert(atPoint, u, result, from, to);
    return this;
  }

  /** Adds a {@link Diffusion} whose quantities are the {@link Physics#variables()}, row by row. */
  public PhysicsBuilder diffusion(RowDiffusiveFlux ofRow, RowDiffusivity diffusivity) {
    diffusion = new BuiltDiffusion.Functions(ofRow, diffusivity);
    return this;
  }

  /** Names the {@link Physics#fields()}. In every function, their entries follow the variables. */
  public PhysicsBuilder fields(String... names) {
    fields = List.of(names);
    points.expectFields(names.length);
    return this;
  }

  /** Sets the physics' own source, point by point. */
  public PhysicsBuilder source(PointSource atPoint) {
    return source(
        (u, gradients, rates, from, to) ->
            points.addSource(atPoint, u, gradients, rates, from, to));
  }

  /** Sets the physics' own source, row by row. */
  public PhysicsBuilder source(RowSource ofRow) {
    source = ofRow;
    return this;
  }

  /** Has users give and read other {@link Physics#variables()} than the conserved ones. */
  public PhysicsBuilder variables(
      List<String> names, Conversion toConserved, Conversion toVariables) {
    variables = new BuiltPhysics.Variables(List.copyOf(names), toConserved, toVariables);
    return this;
  }

  /**
   * Requires a conserved variable to stay above zero.
   *
   * @throws IllegalArgumentException if there is no such conserved variable
   */
  public PhysicsBuilder positive(String conservedVariable) {
    positives.add(new BuiltPhysics.Quantity(conservedVariable, position(conservedVariable), null));
    return this;
  }

  /** Requires a function of the conserved state to stay above zero. */
  public PhysicsBuilder positive(String name, ToDoubleFunction<double[]> quantity) {
    positives.add(new BuiltPhysics.Quantity(name, -1, quantity));
    return this;
  }

  /**
   * Makes a conserved variable one of the {@link Physics#nonNegativeQuantities()}.
   *
   * @throws IllegalArgumentException if there is no such conserved variable
   */
  public PhysicsBuilder nonNegative(String conservedVariable) {
    nonNegatives.add(
        new BuiltPhysics.Quantity(conservedVariable, position(conservedVariable), null));
    return this;
  }

  /** Makes a function of the conserved state one of the {@link Physics#nonNegativeQuantities()}. */
  public PhysicsBuilder nonNegative(String name, ToDoubleFunction<double[]> quantity) {
    nonNegatives.add(new BuiltPhysics.Quantity(name, -1, quantity));
    return this;
  }

  /**
   * Declares conserved variables to be the x, y and z components of an ordinary vector.
   *
   * @throws IllegalArgumentException unless they are neighbours, in this order
   */
  public PhysicsBuilder vector(String name, String... components) {
    return vector(new VectorVariable(name, position(components), components.length));
  }

  /** Declares any vector, such as an axial one. */
  public PhysicsBuilder vector(VectorVariable vector) {
    vectors.add(vector);
    return this;
  }

  /** Claims {@link Physics#treatsAxesAlike()}. */
  public PhysicsBuilder treatingAxesAlike() {
    axesAlike = true;
    return this;
  }

  /** Disclaims {@link Physics#isMirrorSymmetric()}, although there are vectors. */
  public PhysicsBuilder withoutMirrorSymmetry() {
    mirrorSymmetric = false;
    return this;
  }

  /** Disclaims {@link Physics#guaranteesPositivity()}. */
  public PhysicsBuilder withoutPositivityGuarantee() {
    positivityGuarantee = false;
    return this;
  }

  /**
   * Returns the physics, for one thread.
   *
   * @throws IllegalStateException if the flux or the speed is missing
   */
  public Physics build() {
    RowSpeed bound = speed == null && signedSpeeds != null ? largerOf(signedSpeeds) : speed;
    if (flux == null || bound == null) {
      throw new IllegalStateException("A physics needs a flux and a speed");
    }
    return new BuiltPhysics(
        conserved,
        variables,
        flux,
        bound,
        signedSpeeds,
        diffusion,
        hoop,
        List.copyOf(positives),
        List.copyOf(nonNegatives),
        List.copyOf(vectors),
        axesAlike,
        mirrorSymmetric && !vectors.isEmpty(),
        positivityGuarantee,
        fields,
        source,
        points);
  }

  private static RowSpeed largerOf(RowSignedSpeeds signed) {
    ScratchRows scratch = new ScratchRows(1);
    return (axis, u, speed, from, to) -> {
      double[] slowest = scratch.get(to)[0];
      signed.write(axis, u, slowest, speed, from, to);
      for (int i = from; i < to; i++) {
        speed[i] = Math.max(-slowest[i], speed[i]);
      }
    };
  }

  private int position(String... neighbours) {
    int first = Collections.indexOfSubList(conserved, List.of(neighbours));
    if (first < 0) {
      throw new IllegalArgumentException(
          "the plugin names %s, which is no part of its conserved variables %s"
              .formatted(List.of(neighbours), conserved));
    }
    return first;
  }
}
