package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Optional;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Warns if materials differ so much that a method without the two-wave flux can blow up. */
final class Contrasts {
  private static final Logger LOG = LoggerFactory.getLogger(Contrasts.class);

  /** The ratio of a field's values in neighbouring cells. */
  private static final double STARK = 10;

  private final Layout layout;
  private final Physics physics;
  private final Method method;
  private final GhostFiller ghosts;
  private final Ranks ranks;

  @Inject
  Contrasts(Layout layout, Physics physics, Method method, GhostFiller ghosts, Ranks ranks) {
    this.layout = layout;
    this.physics = physics;
    this.method = method;
    this.ghosts = ghosts;
    this.ranks = ranks;
  }

  /** Looks at the initial state. All ranks call it together. */
  void review() {
    if (method.takesAnyFlux() || !Passengers.areMaterials(physics)) {
      return;
    }
    ghosts.fill(method.state(), 0);
    Violation.first(layout, ranks, this::search)
        .ifPresent(
            jump ->
                LOG.warn(
                    "The field {} jumps by a factor of {} at {}. With these stabilisers, waves may grow there without bound. Use the default scheme, or scheme.method = \"one-step\".",
                    jump.quantity(),
                    Words.number(Math.rint(jump.value())),
                    jump.place()));
  }

  private Optional<Violation> search(int row) {
    Passengers passengers = Passengers.of(physics);
    Field field = method.state().conserved();
    for (int v = passengers.evolved(); passengers.isField(v); v++) {
      for (int axis = 0; axis < layout.dimensions(); axis++) {
        double[] own = field.row(row)[v], below = field.row(row - layout.rowStep(axis))[v];
        for (int i = layout.first(); i < layout.end(row); i++) {
          double ratio = own[i] / below[i - Layout.indexStep(axis)];
          double factor = Math.max(ratio, 1 / ratio);
          if (factor > STARK && Double.isFinite(factor)) {
            Points points = new RowPoints(layout).at(row, 0, i, i + 1);
            String place = Violation.place(points, layout.dimensions(), i);
            return Optional.of(new Violation(physics.variables().get(v), factor, place, ""));
          }
        }
      }
    }
    return Optional.empty();
  }
}
