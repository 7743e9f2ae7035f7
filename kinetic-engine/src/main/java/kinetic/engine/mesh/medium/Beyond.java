package kinetic.engine.mesh.medium;

/** What the ghost points beyond a side of the grid take their fields from. */
public enum Beyond {
  OPPOSITE_SIDE,
  MIRROR_IMAGE,
  EDGE_CELL,
  OWN_PLACE
}
