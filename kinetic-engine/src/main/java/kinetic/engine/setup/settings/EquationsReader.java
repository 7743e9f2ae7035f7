package kinetic.engine.setup.settings;

import static kinetic.engine.setup.equations.EquationKeys.CONSERVED;
import static kinetic.engine.setup.equations.EquationKeys.NON_NEGATIVE;
import static kinetic.engine.setup.equations.EquationKeys.POSITIVE;
import static kinetic.engine.setup.equations.EquationKeys.PRIMITIVE;
import static kinetic.engine.setup.equations.EquationKeys.TO_CONSERVED;
import static kinetic.engine.setup.equations.EquationKeys.TO_PRIMITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.api.Range;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.medium.Profile;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.equations.Diffusivities;
import kinetic.engine.setup.equations.EquationKeys;
import kinetic.engine.setup.equations.Equations;
import kinetic.engine.setup.formula.JointFormulas;
import kinetic.engine.setup.formula.Program;
import kinetic.engine.text.Words;

/** Reads the conservation laws that a case writes as formulas. */
final class EquationsReader {
  private final Section section;
  private final ValueReader values;
  private final Mistakes mistakes;
  private final EquationNames names;
  private final List<String> conserved;
  private final List<String> fields = new ArrayList<>();

  private EquationsReader(Section section, ValueReader values, Mistakes mistakes) {
    this.section = section;
    this.values = values;
    this.mistakes = mistakes;
    names = new EquationNames(section, mistakes);
    conserved =
        names.variables(
            CONSERVED,
            section.require(CONSERVED, "Add it, as a list of names such as [\"h\", \"hu\"]."));
  }

  static Equations read(Section section, ValueReader values, Mistakes mistakes, Grid grid) {
    return new EquationsReader(section, values, mistakes).read(grid.dimensions());
  }

  private Equations read(int dimensions) {
    Optional<Equations.Primitives> primitives = primitives();
    List<String> shown = primitives.map(Equations.Primitives::names).orElse(conserved);
    // Axes that the grid lacks are checked too, so that one table can serve several grids.
    List<Integer> written =
        IntStream.range(0, 3)
            .filter(axis -> axis < dimensions || hasAny(EquationKeys.along(axis)))
            .boxed()
            .toList();
    Optional<List<Equations.Axis>> axes =
        mistakes.attempt(() -> mistakes.attemptEach(written, this::axis));
    Optional<Optional<Diffusivities>> diffusivities = mistakes.attempt(this::diffusivities);
    Optional<List<Equations.Quantity>> positives = mistakes.attempt(() -> quantities(POSITIVE));
    Optional<List<Equations.Quantity>> nonNegatives =
        mistakes.attempt(() -> quantities(NON_NEGATIVE));
    List<VectorVariable> vectors = names.vectors(conserved, shown);
    requireOneSign(Mistakes.need(positives), Mistakes.need(nonNegatives));
    return new Equations(
        conserved,
        primitives,
        Mistakes.need(axes).subList(0, dimensions),
        section
            .find(EquationKeys.HOOP_FLUX)
            .map(list -> formulas(EquationKeys.HOOP_FLUX, oneForEach(list, conserved), conserved))
            .map(JointFormulas::of),
        Mistakes.need(diffusivities),
        Mistakes.need(positives),
        Mistakes.need(nonNegatives),
        vectors,
        List.copyOf(fields));
  }

  private boolean hasAny(List<String> keys) {
    return keys.stream().anyMatch(key -> section.find(key).isPresent());
  }

  private Optional<Equations.Primitives> primitives() {
    List<String> keys = List.of(PRIMITIVE, TO_PRIMITIVE, TO_CONSERVED);
    if (!hasAny(keys)) {
      return Optional.empty();
    }
    String remedy = "Add it: primitive variables need primitive, to_primitive and to_conserved.";
    List<Entry> lists = mistakes.attemptEach(keys, key -> section.require(key, remedy));
    List<String> shown = names.variables(PRIMITIVE, lists.getFirst());
    if (shown.size() != conserved.size()) {
      throw lists
          .getFirst()
          .mistake(
              "there have to be as many as conserved variables, which are %s. Put other quantities under [derived]."
                  .formatted(listed(conserved)));
    }
    List<Entry> there = oneForEach(lists.get(1), shown);
    List<Entry> back = oneForEach(lists.get(2), conserved);
    introduce(shown, there, conserved);
    introduce(conserved, back, shown);
    Optional<List<Program>> toPrimitive =
        mistakes.attempt(() -> formulas(TO_PRIMITIVE, there, conserved));
    List<Program> toConserved = formulas(TO_CONSERVED, back, shown);
    return Optional.of(
        new Equations.Primitives(
            shown, JointFormulas.of(Mistakes.need(toPrimitive)), JointFormulas.of(toConserved)));
  }

  /** Lets formulas of one set of variables use the names of the other. */
  private void introduce(List<String> defined, List<Entry> formulas, List<String> given) {
    for (int n = 0; n < defined.size(); n++) {
      String name = defined.get(n);
      Entry formula = formulas.get(n);
      if (!given.contains(name)) {
        values.imply(name, formula);
      } else if (!textOf(formula).equals(name)) {
        throw formula.mistake(
            "%s is both a conserved and a primitive variable, so its formula has to be \"%1$s\". Check the order of the list, or rename one of the two."
                .formatted(name));
      }
    }
  }

  private Equations.Axis axis(int axis) {
    String fluxKey = EquationKeys.flux(axis);
    String remedy =
        "Add it: the flux along %s of each of %s."
            .formatted(Grid.axisName(axis), listed(conserved));
    Optional<List<Program>> flux =
        mistakes.attempt(
            () ->
                formulas(
                    fluxKey, oneForEach(section.require(fluxKey, remedy), conserved), conserved));
    Optional<Optional<List<Program>>> attempt = mistakes.attempt(() -> signedSpeeds(axis));
    Optional<JointFormulas> given = section.find(EquationKeys.speed(axis)).map(s -> speed(axis, s));
    Optional<List<Program>> signed = Mistakes.need(attempt);
    JointFormulas speed =
        given
            .or(() -> signed.map(pair -> JointFormulas.largestSize(pair.get(0), pair.get(1))))
            .orElseThrow(
                () ->
                    section.missing(
                        EquationKeys.speed(axis),
                        "Add it: a formula that is at least the size of every wave speed along %s."
                            .formatted(Grid.axisName(axis))));
    return new Equations.Axis(
        JointFormulas.of(Mistakes.need(flux)), speed, signed.map(JointFormulas::of));
  }

  private JointFormulas speed(int axis, Entry entry) {
    if (entry.asList().size() != 1) {
      throw entry.mistake(
          "this is one bound for all waves. Write max(abs(...), abs(...)), or give the slowest and the fastest as %s."
              .formatted(EquationKeys.signedSpeeds(axis)));
    }
    Entry formula = entry.asList().getFirst();
    section.resolve(EquationKeys.speed(axis), ValueReader.written(formula));
    return JointFormulas.of(List.of(formula(formula, conserved)));
  }

  private Optional<List<Program>> signedSpeeds(int axis) {
    String key = EquationKeys.signedSpeeds(axis);
    Optional<Entry> pair = section.find(key);
    if (pair.isPresent() && pair.get().asList().size() != 2) {
      throw pair.get()
          .mistake(
              "this has to be a list of two formulas: the speeds of the slowest and of the fastest wave, with their signs.");
    }
    return pair.map(list -> formulas(key, list.asList(), conserved));
  }

  private Optional<Diffusivities> diffusivities() {
    String key = EquationKeys.DIFFUSIVITY;
    Optional<List<Entry>> items = section.find(key).map(list -> oneForEach(list, conserved));
    if (items.isEmpty()) {
      return Optional.empty();
    }
    List<Program> programs = formulas(key, items.get(), conserved);
    for (int v = 0; v < programs.size(); v++) {
      if (programs.get(v).constantValue().isPresent()) {
        values.number(items.get().get(v), Range.atLeast(0));
      }
    }
    return Optional.of(Diffusivities.of(programs)).filter(Diffusivities::act);
  }

  private List<Equations.Quantity> quantities(String key) {
    List<Entry> items = section.orElse(key, List.of()).asList();
    List<Equations.Quantity> quantities = mistakes.attemptEach(items, this::quantity);
    if (!items.isEmpty()) {
      section.resolve(key, items.stream().map(ValueReader::written).toList());
    }
    return quantities;
  }

  private Equations.Quantity quantity(Entry item) {
    Program program = formula(item, conserved);
    if (program.constantValue().isPresent() || JointFormulas.isCondition(program)) {
      throw item.mistake(
          "this has to be a variable, or a formula of the variables whose sign is to be kept. For s < 1, write \"1 - s\".");
    }
    return new Equations.Quantity(textOf(item), JointFormulas.of(List.of(program)));
  }

  private void requireOneSign(
      List<Equations.Quantity> positives, List<Equations.Quantity> nonNegatives) {
    List<String> seen =
        Stream.concat(positives.stream(), nonNegatives.stream())
            .map(Equations.Quantity::name)
            .toList();
    for (int n = 0; n < seen.size(); n++) {
      if (seen.indexOf(seen.get(n)) < n) {
        throw section
            .require(n < positives.size() ? POSITIVE : NON_NEGATIVE, "")
            .mistake(
                "%s is listed twice. List it once: in non_negative if it may be zero, and else in positive."
                    .formatted(Words.excerpt(seen.get(n))));
      }
    }
  }

  private static List<Entry> oneForEach(Entry list, List<String> meanings) {
    if (list.asList().size() != meanings.size()) {
      throw list.mistake(
          "this has to be a list with a formula for each of %s, in that order. It has %s."
              .formatted(listed(meanings), list.asList().size()));
    }
    return list.asList();
  }

  private List<Program> formulas(String key, List<Entry> items, List<String> variables) {
    List<Program> programs = mistakes.attemptEach(items, item -> formula(item, variables));
    section.resolve(key, items.stream().map(ValueReader::written).toList());
    return programs;
  }

  private Program formula(Entry entry, List<String> variables) {
    Program program = values.formula(entry, 3, variables);
    Optional<String> input = JointFormulas.placeOrTimeIn(program);
    if (input.isPresent()) {
      throw entry.mistake(
          "this may depend on the variables alone, and not on %s. %s"
              .formatted(
                  input.get(),
                  input.get().equals("t")
                      ? "Put what changes in time into a [[source]] or a boundary."
                      : "Put a coefficient that varies in space under [fields], and use its name."));
    }
    for (Profile profile : program.profiles()) {
      if (profile.gradient().isEmpty()) {
        throw entry.mistake(
            "this may depend on fields, but not on %s. Put that term into a [[source]], or give the derivative as a field of its own."
                .formatted(profile.name()));
      }
      if (!fields.contains(profile.name())) {
        fields.add(profile.name());
      }
    }
    return program.withProfilesAt(field -> variables.size() + fields.indexOf(field.name()));
  }

  private static String textOf(Entry formula) {
    return ValueReader.written(formula).toString().replaceAll("[\\s\\h]+", " ").strip();
  }

  private static String listed(List<String> names) {
    return Words.excerpt(String.join(", ", names));
  }
}
