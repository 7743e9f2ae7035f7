package kinetic.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.engine.PhysicsAudit;
import kinetic.engine.PhysicsAudit.Clause;

/** The contract of a physics. Its checks share parts, which are for one thread at a time. */
final class PhysicsChecks {
  private final Supplier<List<PhysicsAudit>> source;
  private final List<PhysicsAudit> audits = new ArrayList<>();

  /** In each number of dimensions that the plugin accepts. */
  PhysicsChecks(PhysicsPlugin plugin, Subject subject) {
    source = () -> inAllDimensions(plugin, subject);
  }

  PhysicsChecks(PhysicsAudit audit) {
    source = () -> List.of(audit);
  }

  List<Check> all() {
    return List.of(
        required("conversions", Clause.CONVERSIONS, "", ""),
        required("speed bound", Clause.SPEED_BOUND, "", ""),
        required("signed speeds", Clause.SIGNED_SPEEDS, "not given", ""),
        required("axes alike", Clause.AXES_ALIKE, "not claimed", ""),
        required("mirroring", Clause.MIRRORING, "not claimed", ""),
        required("diffusivity", Clause.DIFFUSIVITY, "no diffusion", ""),
        required("diffusive flux", Clause.DIFFUSIVE_FLUX, "no diffusion", ""),
        new Check("rows", this::rows),
        required(
            "positivity",
            Clause.POSITIVITY,
            "no guarantee is claimed",
            ". Raise the speed bound, change the quantities, or disclaim the guarantee"),
        informative("hyperbolicity", Clause.HYPERBOLICITY, "no complex speed was found"),
        informative("convexity", Clause.CONVEXITY, "no wave speed was found to turn"));
  }

  private static List<PhysicsAudit> inAllDimensions(PhysicsPlugin plugin, Subject subject) {
    List<PhysicsAudit> found = new ArrayList<>();
    String refusal = "";
    for (int dimensions = 1; dimensions <= 3; dimensions++) {
      Grid grid = Subject.box(dimensions, 8);
      Physics physics;
      try {
        physics = plugin.create(subject.options(grid), grid);
      } catch (IllegalArgumentException e) {
        refusal = String.valueOf(e.getMessage());
        continue;
      }
      Trials.checkNames(physics, dimensions);
      found.add(PhysicsAudit.of(physics, dimensions));
      if (found.getLast().states().isEmpty()) {
        throw Check.breach(
            "no state with values from 0.01 to 10 is admissible. Take the states from a case");
      }
    }
    if (found.isEmpty()) {
      throw Check.breach("it refuses every grid: %s", refusal);
    }
    return found;
  }

  private synchronized List<PhysicsAudit> audits() {
    if (audits.isEmpty()) {
      audits.addAll(source.get());
    }
    return audits;
  }

  private synchronized Optional<String> breach(Clause clause) {
    return audits().stream().flatMap(audit -> audit.breach(clause).stream()).findFirst();
  }

  private Check required(String name, Clause clause, String otherwise, String remedy) {
    return new Check(name, () -> require(clause, otherwise, remedy));
  }

  private synchronized Check.Finding require(Clause clause, String otherwise, String remedy) {
    Optional<String> breach = breach(clause);
    if (breach.isPresent()) {
      throw Check.breach("%s%s", breach.get(), remedy);
    }
    List<PhysicsAudit> chosen = audits().stream().filter(audit -> audit.applies(clause)).toList();
    return chosen.isEmpty()
        ? Check.skipped(otherwise)
        : Check.held(
            "%s states in %s",
            chosen.stream().mapToInt(audit -> audit.states().size()).sum(),
            chosen.stream()
                .map(audit -> audit.dimensions() + "D")
                .collect(Collectors.joining(", ")));
  }

  private Check informative(String name, Clause clause, String held) {
    return Check.informative(
        name, () -> breach(clause).map(Check::skipped).orElseGet(() -> Check.held(held)));
  }

  private synchronized Check.Finding rows() {
    for (PhysicsAudit audit : audits()) {
      if (audit.states().isEmpty()) {
        return Check.skipped("every cell is empty");
      }
      new PhysicsRows(audit).check();
    }
    return Check.held("every offset and length up to %s", RowContract.LENGTH);
  }
}
