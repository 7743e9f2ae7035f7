package kinetic.engine.setup.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.setup.casefile.Entry;

/** Tells which variables of a partial state a table gives, and which come from inside. */
record GivenVariables(Section section, Physics physics) {
  /** No formula reads so, whatever a case defines. */
  private static final Entry.Value FROM_INSIDE = new Entry.Scalar("from inside");

  /**
   * The entry of each variable that is given. A vector with one component has the others as 0.
   *
   * @param mayBeWhole whether a vector that is left out is 0 too, if nothing else is missing
   */
  List<Optional<Entry>> entries(boolean mayBeWhole) {
    List<String> names = physics.variables();
    boolean whole =
        mayBeWhole
            && variables().allMatch(v -> isGiven(v) || (isLeftOut(v) && vectorOf(v).isPresent()));
    if (!whole && variables().noneMatch(this::isGiven)) {
      throw section
          .entry()
          .mistake(
              "no variable is given. Add a number or a formula for %s of: %s."
                  .formatted(mayBeWhole ? "all or some" : "one or more", String.join(", ", names)));
    }
    variables()
        .filter(v -> !isGiven(v) && !isLeftOut(v))
        .forEach(v -> section.resolve(names.get(v), "from inside"));
    return variables()
        .mapToObj(
            v ->
                isGiven(v) || (isLeftOut(v) && (whole || hasGivenSibling(v)))
                    ? Optional.of(section.orElse(names.get(v), 0))
                    : Optional.<Entry>empty())
        .toList();
  }

  private IntStream variables() {
    return IntStream.range(0, physics.variables().size());
  }

  private Optional<Entry> entryOf(int variable) {
    return section.find(physics.variables().get(variable));
  }

  private boolean isLeftOut(int variable) {
    return entryOf(variable).isEmpty();
  }

  private boolean isGiven(int variable) {
    return entryOf(variable).filter(entry -> !entry.value().equals(FROM_INSIDE)).isPresent();
  }

  private Optional<VectorVariable> vectorOf(int variable) {
    return physics.vectors().stream().filter(vector -> vector.contains(variable)).findFirst();
  }

  private boolean hasGivenSibling(int variable) {
    return vectorOf(variable)
        .filter(vector -> variables().filter(vector::contains).anyMatch(this::isGiven))
        .isPresent();
  }
}
