package kinetic.engine.mesh.shape;

/** One obstacle. The forces on bodies with the same label add up. */
public record Body(Shape shape, String label) {
  /** The label of the bodies that the case gives none. Their forces are not reported. */
  public static final String UNLABELLED = "";
}
