package kinetic.engine.mesh;

import java.util.function.Supplier;

/** The solution at one stage: the conserved variables, and the waves if they are stored. */
public final class State {
  private final Field[] fields;
  private final Ranges ranges;

  /** Creates a state with {@code waves} stored waves: none at epsilon = 0. */
  public State(Supplier<Field> field, int variables, int waves) {
    fields = Field.several(1 + waves, field);
    ranges = new Ranges(variables);
  }

  /** The ranges of the conserved variables when the state was last surveyed. */
  public Ranges ranges() {
    return ranges;
  }

  public Field conserved() {
    return fields[0];
  }

  public int waveCount() {
    return fields.length - 1;
  }

  public Field wave(int wave) {
    return fields[1 + wave];
  }

  /** The conserved variables, then the waves. */
  public Field[] fields() {
    return fields;
  }
}
