package kinetic.engine.mesh;

import java.util.function.Supplier;

/** The solution at one stage: the conserved variables, and any fields that the method adds. */
public final class State {
  private final Field[] fields;
  private final Ranges ranges;
  private final Speeds speeds;

  public State(Supplier<Field> field, int dimensions, int variables, int auxiliaries) {
    fields = Field.several(1 + auxiliaries, field);
    ranges = new Ranges(variables);
    speeds = new Speeds(dimensions);
  }

  /** The ranges of the conserved variables when the state was last surveyed. */
  public Ranges ranges() {
    return ranges;
  }

  /** The speeds of the cells when the state was last surveyed. */
  public Speeds speeds() {
    return speeds;
  }

  public Field conserved() {
    return fields[0];
  }

  public int auxiliaryCount() {
    return fields.length - 1;
  }

  public Field auxiliary(int number) {
    return fields[1 + number];
  }

  /** The conserved variables, then the auxiliary fields. */
  public Field[] fields() {
    return fields;
  }

  /** Sets a conserved value. The auxiliary fields add up to it, and share the change evenly. */
  public void set(int row, int variable, int i, double value) {
    double[] conserved = conserved().row(row)[variable];
    for (int field = 1; field < fields.length; field++) {
      fields[field].row(row)[variable][i] += (value - conserved[i]) / auxiliaryCount();
    }
    conserved[i] = value;
  }
}
