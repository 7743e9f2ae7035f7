package kinetic.engine.setup.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Range;
import kinetic.api.Stabiliser;
import kinetic.api.Stencil;
import kinetic.api.TimeIntegrator;
import kinetic.api.VelocitySet;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.StabilityLimit;
import kinetic.engine.method.relaxation.scheme.Tableau;
import kinetic.engine.method.relaxation.scheme.Waves;
import kinetic.engine.plugin.Kind;
import kinetic.engine.setup.casefile.Entry;

/** The checked {@code [scheme]} table of the paper's method. */
public record RelaxationSettings(
    Choice<Stencil> stencil,
    List<Choice<Stabiliser>> stabilisers,
    Tableau tableau,
    Waves waves,
    double epsilon,
    OptionalDouble lambda,
    double cfl,
    double stabilityLimit)
    implements MethodSettings {

  public static final String NAME = "relaxation";

  private static final String AUTOMATIC = "auto";
  private static final double SHARE_OF_LIMIT = 0.95;

  static RelaxationSettings read(
      Section section,
      ChoiceReader choices,
      ValueReader values,
      Mistakes mistakes,
      Grid grid,
      Physics physics) {
    Optional<Choice<Stencil>> stencil =
        mistakes.attempt(
            () -> choices.read(Kind.STENCIL, section.orElse("stencil", Map.of()), "upwind"));
    Optional<Choice<TimeIntegrator>> integrator =
        mistakes.attempt(
            () -> choices.read(Kind.INTEGRATOR, section.orElse("integrator", Map.of()), "dec"));
    Optional<Optional<List<Choice<Stabiliser>>>> named =
        mistakes.attempt(
            () ->
                section
                    .find("stabilisers")
                    .map(list -> choices.readDistinct(Kind.STABILISER, list)));
    Optional<Waves> waves =
        mistakes.attempt(
            () -> {
              Choice<VelocitySet> set =
                  choices.read(Kind.VELOCITY_SET, section.orElse("velocities", Map.of()), "axis");
              section.resolve("velocities", set.shortest());
              return set.check(() -> new Waves(set.create(physics), grid.dimensions()));
            });
    Optional<Double> epsilon =
        mistakes.attempt(() -> values.number(section.orElse("epsilon", 0), Range.atLeast(0)));
    Optional<OptionalDouble> lambda = mistakes.attempt(() -> lambda(section, values));
    Optional<Optional<Double>> cfl =
        mistakes.attempt(
            () -> section.find("cfl").map(entry -> values.number(entry, Range.above(0))));

    Choice<Stencil> space = Mistakes.need(stencil);
    Choice<TimeIntegrator> time = Mistakes.need(integrator);
    boolean relaxing = Mistakes.need(epsilon) > 0;
    Tableau tableau = time.check(() -> new Tableau(time.create(physics), relaxing));
    double limit =
        StabilityLimit.of(space.check(() -> new FaceWeights(space.create(physics))), tableau);
    StabiliserRules rules =
        new StabiliserRules(physics, space.create(physics), Mistakes.need(waves), relaxing);
    List<Choice<Stabiliser>> stabilisers =
        Mistakes.need(named).map(rules::check).orElseGet(() -> rules.defaults(section, choices));
    section.resolve("stencil", space.shortest());
    section.resolve("integrator", time.shortest());
    section.resolve("stabilisers", stabilisers.stream().map(Choice::shortest).toList());
    return new RelaxationSettings(
        space,
        stabilisers,
        tableau,
        Mistakes.need(waves),
        section.resolve("epsilon", Mistakes.need(epsilon)),
        Mistakes.need(lambda),
        section.resolve("cfl", Mistakes.need(cfl).orElseGet(() -> defaultCfl(section, limit))),
        limit);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> stabiliserNames() {
    return stabilisers.stream().map(Choice::name).toList();
  }

  @Override
  public List<String> adjustableKeys() {
    // With relaxation, lambda is part of the model.
    return epsilon > 0
        ? List.of("scheme.cfl", "scheme.stabilisers")
        : List.of("scheme.cfl", "scheme.stabilisers", "scheme.lambda");
  }

  /** Creates the parts of the thread that has this physics. */
  public SchemeParts newParts(Physics physics) {
    return new SchemeParts(
        physics,
        stencil.create(physics),
        stabilisers.stream().map(choice -> choice.create(physics)).toList());
  }

  private static OptionalDouble lambda(Section section, ValueReader values) {
    Entry entry = section.orElse("lambda", AUTOMATIC);
    if (entry.value().equals(new Entry.Scalar(AUTOMATIC))) {
      section.resolve("lambda", AUTOMATIC);
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(section.resolve("lambda", values.number(entry, Range.above(0))));
    } catch (InvalidCaseException e) {
      throw entry.mistake("this has to be \"auto\" or a number above 0.");
    }
  }

  private static double defaultCfl(Section section, double limit) {
    if (limit == 0) {
      throw section.missing(
          "cfl",
          "This stencil and integrator are unstable at any cfl. Raise the integrator's order, or set a cfl to run them anyway.");
    }
    return Math.min(
        1, BigDecimal.valueOf(limit).multiply(BigDecimal.valueOf(SHARE_OF_LIMIT)).doubleValue());
  }
}
