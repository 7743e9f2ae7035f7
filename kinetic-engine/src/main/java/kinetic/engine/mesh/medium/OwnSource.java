package kinetic.engine.mesh.medium;

import java.util.List;
import java.util.Objects;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.Source;

/** The source that a physics brings, at points that know the gradients of its fields. */
public final class OwnSource implements Source {
  private final Physics own;
  private final List<Profile> fields;
  private final double[][][] gradients;

  public OwnSource(Physics own, Medium medium, int dimensions) {
    this.own = own;
    fields = medium.fieldsOf(own);
    gradients = new double[dimensions][fields.size()][0];
  }

  @Override
  public void add(Points points, double[][] conserved, double[][] rates, int from, int to) {
    for (int axis = 0; axis < gradients.length; axis++) {
      for (int field = 0; field < fields.size(); field++) {
        Profile derivative = fields.get(field).gradient().get(axis);
        gradients[axis][field] =
            Objects.requireNonNull(((Profile.Known) points).valuesOf(derivative));
      }
    }
    own.addSource(conserved, gradients, rates, from, to);
  }
}
