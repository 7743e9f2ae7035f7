package kinetic.engine.mesh.medium;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import kinetic.api.Formula;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import org.jspecify.annotations.Nullable;

/** The profiles that the sources read, at all of a rank's cells and ghost points. */
@Singleton
public final class StoredProfiles {
  private final List<Profile> profiles;
  private final Field values;

  @Inject
  StoredProfiles(Layout layout, Medium medium) {
    profiles = medium.stored();
    values = new Field(layout, profiles.size());
    RowPoints points = new RowPoints(layout);
    for (int n = 0; n < profiles.size(); n++) {
      Formula formula = profiles.get(n).newFormula();
      for (int row = 0; row < layout.rowCount(); row++) {
        int from = layout.first() - layout.ghosts(), to = layout.end(row) + layout.ghosts();
        formula.evaluate(points.at(row, 0, from, to), values.row(row)[n], from, to);
      }
    }
  }

  /** A profile on a row of the layout, or null if it is not stored. */
  public double @Nullable [] valuesOf(Profile profile, int row) {
    int position = profiles.indexOf(profile);
    return position < 0 ? null : values.row(row)[position];
  }
}
