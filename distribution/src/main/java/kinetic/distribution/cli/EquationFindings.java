package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.util.Optional;
import kinetic.engine.PhysicsAudit;
import kinetic.engine.PhysicsAudit.Clause;
import kinetic.engine.Simulation;
import kinetic.engine.text.Words;

/** What {@code check} says about equations that are written in the case, as comments. */
final class EquationFindings {
  private EquationFindings() {}

  /** A simulation whose speeds or conversions are wrong has been refused before this. */
  static void print(Simulation simulation, PrintWriter out) {
    if (!PhysicsAudit.nameOfPhysics(simulation).equals("equations")) {
      return;
    }
    PhysicsAudit audit = PhysicsAudit.of(simulation);
    int states = audit.states().size();
    out.println(
        "# Equations:       the speeds bound the flux's waves in %s %s of the case"
            .formatted(states, states == 1 ? "state" : "states"));
    if (audit.applies(Clause.POSITIVITY)) {
      note(
          out,
          "Positivity:",
          audit
              .breach(Clause.POSITIVITY)
              .map(breach -> "cannot be promised, since " + breach)
              .or(() -> Optional.of("the stabilisers can keep every sign")));
    }
    if (audit.applies(Clause.DIFFUSIVITY)) {
      note(
          out,
          "Diffusivity:",
          audit
              .breach(Clause.DIFFUSIVITY)
              .or(() -> Optional.of("it is finite, and nowhere negative")));
    }
    note(out, "Hyperbolicity:", audit.breach(Clause.HYPERBOLICITY));
    note(out, "Convexity:", audit.breach(Clause.CONVEXITY));
  }

  private static void note(PrintWriter out, String subject, Optional<String> finding) {
    finding.ifPresent(text -> out.println(Words.printable("# %-16s %s".formatted(subject, text))));
  }
}
