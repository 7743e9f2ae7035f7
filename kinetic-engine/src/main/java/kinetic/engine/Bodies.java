package kinetic.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import kinetic.engine.diagnostic.Forces;
import kinetic.engine.diagnostic.SolidExtent;
import kinetic.engine.diagnostic.SurfaceGains;
import kinetic.engine.diagnostic.SurfaceRows;
import kinetic.engine.io.view.GridFigure;
import kinetic.engine.mesh.shape.Body;
import kinetic.engine.mesh.shape.Solid;

/** The obstacles of a {@link Simulation}, and what its present flow does to them. */
public final class Bodies {
  private final Simulation simulation;
  private final List<String> labels;

  Bodies(Simulation simulation) {
    this.simulation = simulation;
    labels = solid().labels().stream().filter(label -> !label.equals(Body.UNLABELLED)).toList();
  }

  private Solid solid() {
    return simulation.settings().obstacles().solid();
  }

  /** Whether the case has no obstacle. */
  public boolean isEmpty() {
    return solid().isEmpty();
  }

  /** The labels that the case gives its obstacles, each once. */
  public List<String> labels() {
    return labels;
  }

  /** How many cells are solid. */
  public long solidCells() {
    return simulation.leader().measure(SolidExtent.class).cells();
  }

  /** The force on the obstacles of each label. */
  public Map<String, Force> forces() {
    if (labels().isEmpty()) {
      return Map.of();
    }
    List<Forces.Force> forces = simulation.leader().measure(Forces.class);
    return byLabel(n -> new Force(forces.get(n).pressure(), forces.get(n).friction()));
  }

  /**
   * What the flow has gained of each conserved variable through the surfaces since time 0, by name.
   * A gain of mass is an error of the scheme. There are none without obstacles.
   */
  public Map<String, Double> surfaceGains() {
    if (isEmpty()) {
      return Map.of();
    }
    List<Double> amounts = simulation.leader().measure(SurfaceGains.class).amounts();
    Map<String, Double> gains = new LinkedHashMap<>();
    simulation.conservedVariables().forEach(name -> gains.put(name, amounts.get(gains.size())));
    return Collections.unmodifiableMap(gains);
  }

  /**
   * The titles of the values in {@link #surfaces()}: a point, the normal into the flow, the area
   * that the point stands for, the physics' variables, and the friction on a unit of area.
   */
  public List<String> surfaceColumns() {
    return SurfaceRows.columns(simulation.grid(), simulation.variables());
  }

  /** For each label, a row for each point of its surface. In 2D they run counterclockwise. */
  public Map<String, List<double[]>> surfaces() {
    return labels().isEmpty()
        ? Map.of()
        : byLabel(simulation.leader().measure(SurfaceRows.class)::get);
  }

  private <T> Map<String, T> byLabel(IntFunction<T> value) {
    Map<String, T> values = new LinkedHashMap<>();
    labels().forEach(label -> values.put(label, value.apply(solid().labels().indexOf(label))));
    return Collections.unmodifiableMap(values);
  }

  /** Draws the grid with its obstacles, as a PNG. */
  public void draw(OutputStream stream) throws IOException {
    new GridFigure(solid(), simulation.frame(), simulation.variables().size())
        .around(simulation.leader().measure(SolidExtent.class).box())
        .writePng(stream);
  }
}
