package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.mesh.shape.Solid;

/** The force of the fluid on the bodies of each label, in the order of {@link Solid#labels}. */
@Singleton
public final class Forces implements Measurement<List<Forces.Force>> {
  /** The two parts of a force, by axis. */
  public record Force(List<Double> pressure, List<Double> friction) {
    public double total(int axis) {
      return pressure.get(axis) + friction.get(axis);
    }
  }

  private final SurfaceValues surface;
  private final int labels;
  private final int dimensions;
  private final int radialAxis;
  private final int[] labelOfElement;

  @Inject
  Forces(SurfaceValues surface, Solid solid) {
    this.surface = surface;
    labels = solid.labels().size();
    dimensions = solid.grid().dimensions();
    radialAxis = solid.grid().radialAxis();
    labelOfElement =
        surface.elements().stream().mapToInt(each -> solid.labelOf(each.plane().body())).toArray();
  }

  @Override
  public Readings read() {
    surface.update();
    Readings readings = new Readings(2 * labels * dimensions, 0, 0);
    for (int n = 0; n < labelOfElement.length; n++) {
      // The radius is the last axis, and the forces along it cancel round a ring.
      for (int axis = 0; axis < dimensions && axis != radialAxis; axis++) {
        readings.add(sumOf(labelOfElement[n], 0, axis), surface.forceOfPressure(axis, n));
        readings.add(sumOf(labelOfElement[n], 1, axis), surface.forceOfFriction(axis, n));
      }
    }
    return readings;
  }

  private int sumOf(int label, int part, int axis) {
    return (2 * label + part) * dimensions + axis;
  }

  @Override
  public List<Force> conclude(Readings all) {
    return IntStream.range(0, labels)
        .mapToObj(label -> new Force(part(all, label, 0), part(all, label, 1)))
        .toList();
  }

  private List<Double> part(Readings all, int label, int part) {
    return IntStream.range(0, dimensions)
        .mapToObj(axis -> all.sum(sumOf(label, part, axis)))
        .toList();
  }
}
