package kinetic.engine.setup.equations;

import java.util.ArrayList;
import java.util.List;
import kinetic.api.Grid;

/** The keys under which a case writes its equations. */
public final class EquationKeys {
  public static final String CONSERVED = "conserved";
  public static final String PRIMITIVE = "primitive";
  public static final String TO_PRIMITIVE = "to_primitive";
  public static final String TO_CONSERVED = "to_conserved";
  public static final String DIFFUSIVITY = "diffusivity";
  public static final String POSITIVE = "positive";
  public static final String NON_NEGATIVE = "non_negative";
  public static final String VECTORS = "vectors";
  public static final String AXIAL_VECTORS = "axial_vectors";
  public static final String HOOP_FLUX = "hoop_flux";

  private EquationKeys() {}

  public static String flux(int axis) {
    return "flux_" + Grid.axisName(axis);
  }

  public static String speed(int axis) {
    return "speed_" + Grid.axisName(axis);
  }

  public static String signedSpeeds(int axis) {
    return "signed_speeds_" + Grid.axisName(axis);
  }

  /** The keys of one axis. */
  public static List<String> along(int axis) {
    return List.of(flux(axis), speed(axis), signedSpeeds(axis));
  }

  /** In the order in which a resolved case has them. */
  public static List<String> all() {
    List<String> keys = new ArrayList<>(List.of(CONSERVED, PRIMITIVE, TO_PRIMITIVE, TO_CONSERVED));
    for (int axis = 0; axis < 3; axis++) {
      keys.addAll(along(axis));
    }
    keys.addAll(List.of(DIFFUSIVITY, POSITIVE, NON_NEGATIVE, VECTORS, AXIAL_VECTORS));
    keys.add(HOOP_FLUX);
    return keys;
  }
}
