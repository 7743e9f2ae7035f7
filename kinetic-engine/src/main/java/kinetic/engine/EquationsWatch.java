package kinetic.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kinetic.api.Grid;
import kinetic.engine.PhysicsAudit.Clause;
import kinetic.engine.audit.Breach;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.equations.EquationKeys;
import kinetic.engine.setup.equations.EquationsPlugin;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds the physics {@code equations} to its contract, which nobody has verified for it: before a
 * run, and on the states that the run reaches. It leaves any other physics alone.
 */
final class EquationsWatch {
  private static final Logger LOG = LoggerFactory.getLogger(EquationsWatch.class);

  /** Without one of these, a run's answer is wrong. */
  private static final List<Clause> REQUIRED =
      List.of(Clause.CONVERSIONS, Clause.SIGNED_SPEEDS, Clause.SPEED_BOUND);

  /** Looks are at least this many steps and cell-steps apart, so that they cost about 1%. */
  private static final long STEPS_APART = 64;

  private static final long CELL_STEPS_APART = 1 << 20;

  private final Simulation simulation;
  private final boolean active;
  private List<Integer> walls = List.of();
  private boolean warnedOfComplexSpeeds;

  EquationsWatch(Simulation simulation) {
    this.simulation = simulation;
    active = PhysicsAudit.nameOfPhysics(simulation).equals(EquationsPlugin.NAME);
  }

  /**
   * Tries the states of the case, and what comes of them where they meet.
   *
   * @throws InvalidCaseException with the simulation closed, if one shows a mistake in the
   *     equations
   */
  void beforeRun() {
    if (!active) {
      return;
    }
    PhysicsAudit audit = PhysicsAudit.of(simulation);
    walls = audit.walls;
    Optional<String> mistake = firstMistake(audit);
    if (mistake.isPresent()) {
      simulation.close();
      throw new InvalidCaseException(mistake.get());
    }
    warnOfComplexSpeeds(audit);
  }

  /**
   * Looks at the present states if it is time to. That depends on no split, and on no resume.
   *
   * @throws NumericalFailureException if one shows a mistake in the equations
   */
  void afterStep() {
    if (!active || !isDue()) {
      return;
    }
    PhysicsAudit audit = PhysicsAudit.ofPresent(simulation);
    Optional<String> mistake = firstMistake(audit);
    if (mistake.isPresent()) {
      throw new NumericalFailureException(
          "By step %s, at t = %s, the flow has reached a state that the equations get wrong, so its latest steps cannot be trusted. %s"
              .formatted(simulation.steps(), Words.number(simulation.time()), mistake.get()));
    }
    warnOfComplexSpeeds(audit);
  }

  /** Adds a mistake in the equations to the failure of a step, of which it is the likely cause. */
  NumericalFailureException explain(NumericalFailureException failure) {
    return (active ? firstMistake(PhysicsAudit.ofPresent(simulation)) : Optional.<String>empty())
        .map(
            mistake ->
                new NumericalFailureException(
                    failure.getMessage() + " But first correct this. " + mistake))
        .orElse(failure);
  }

  private boolean isDue() {
    long steps = simulation.steps();
    long apart = Math.max(STEPS_APART, CELL_STEPS_APART / simulation.grid().cellCount());
    return simulation.isAtOutputTime()
        || simulation.isFinished()
        || Long.bitCount(steps) == 1
        || steps % apart == 0;
  }

  private Optional<String> firstMistake(PhysicsAudit audit) {
    for (Clause clause : REQUIRED) {
      Optional<Breach> breach = audit.find(clause);
      if (breach.isPresent()) {
        return breach.map(this::complaint);
      }
    }
    return leakingWall(audit);
  }

  private String complaint(Breach breach) {
    String flux = EquationKeys.flux(breach.axis());
    String speed = EquationKeys.speed(breach.axis());
    String signed = EquationKeys.signedSpeeds(breach.axis());
    return switch (breach.part()) {
      case CONVERSION ->
          about(EquationKeys.TO_PRIMITIVE, breach)
              + " Correct it or to_conserved, so that each undoes the other.";
      case FLUX -> about(flux, breach);
      case SPEED ->
          about(keys().containsKey(speed) ? speed : signed, breach)
              + " Make it at least the size of every wave speed, or correct %s.".formatted(flux);
      case SLOWEST, FASTEST ->
          about(keys().containsKey(signed) ? signed : speed, breach)
              + " Make the two enclose every wave speed, or correct %s."
                  .formatted(keys().containsKey(speed) ? speed + " or " + flux : flux);
    };
  }

  private Optional<String> leakingWall(PhysicsAudit audit) {
    for (int side : walls) {
      String axis = Grid.axisName(side / 2);
      Optional<Breach> breach = audit.findAtWall(side / 2);
      if (breach.isPresent()) {
        String remedy =
            audit.physics().vectors().isEmpty()
                ? "Name the variables that it reverses, as in vectors = { momentum = [\"mx\", \"my\"] }"
                : "Correct it or the vectors";
        return Optional.of(
            about(EquationKeys.flux(side / 2), breach.get())
                + " So the wall at %s_%s would not reflect the flow. %s, or choose another boundary."
                    .formatted(axis, side % 2 == 0 ? "lower" : "upper", remedy));
      }
    }
    return Optional.empty();
  }

  private void warnOfComplexSpeeds(PhysicsAudit audit) {
    if (!warnedOfComplexSpeeds) {
      Optional<Breach> breach = audit.find(Clause.HYPERBOLICITY);
      breach.ifPresent(
          found -> LOG.warn("{} Check its signs.", about(EquationKeys.flux(found.axis()), found)));
      warnedOfComplexSpeeds = breach.isPresent();
    }
  }

  private String about(String key, Breach breach) {
    Entry entry = Objects.requireNonNullElse(keys().get(key), table());
    return entry.complain(breach.getMessage() + ".");
  }

  private Map<String, Entry> keys() {
    return table().asPluginTable();
  }

  private Entry table() {
    return simulation.settings().physics().entry();
  }
}
