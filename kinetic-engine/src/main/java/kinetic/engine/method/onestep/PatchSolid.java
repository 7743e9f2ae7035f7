package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.BitSet;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.obstacle.Mirror;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.mesh.obstacle.WallFluxes;
import kinetic.engine.method.obstacle.Belt;

/** The solid cells of a patch and the faces of the belt around them, by the patch's indices. */
final class PatchSolid {
  private static final int GHOSTS = OneStepScheme.GHOST_CELLS;
  private static final Belt.Width WIDTH = OneStepScheme.BELT;

  private final Layout layout;
  private final SolidCells solid;
  private final Belt belt;
  private final Pass pass;
  private final WallFluxes walls;
  private final Mirror mirror;
  private final double[] image;

  private final BitSet solidCells = new BitSet(Patch.CAPACITY);

  /** The cells that the fluxes leave as they are. */
  private final BitSet kept = new BitSet(Patch.CAPACITY);

  /** The rising indices of the belt's faces, and their numbers. */
  private final int[] faces = new int[Patch.CAPACITY];

  private final int[] numbers = new int[Patch.CAPACITY];
  private int count;
  private int stride;

  @Inject
  PatchSolid(
      Layout layout, SolidCells solid, Belt belt, Pass pass, WallFluxes walls, Physics physics) {
    this.layout = layout;
    this.solid = solid;
    this.belt = belt;
    this.pass = pass;
    this.walls = walls;
    mirror = new Mirror(physics.vectors());
    image = new double[physics.variables().size()];
  }

  /** Moves to a patch whose lines have so many cells from an index of a row on. */
  void find(int row, int index, int cells, int stride, boolean ghostly) {
    if (solid.isEmpty()) {
      return;
    }
    this.stride = stride;
    solidCells.clear();
    kept.clear();
    count = 0;
    // Lines of ghost cells have no belt, and leave the cells that would need one to GhostsAtSolid.
    int spread = ghostly ? WIDTH.reach() : 0, margin = ghostly ? -cells : WIDTH.margin();
    if (pass.axis == 0) {
      markSolid(row, index - GHOSTS, index + cells + GHOSTS, Patch.ORIGIN - index, spread);
      listFaces(row, index - margin, index + cells + margin + 1, Patch.ORIGIN - index);
      return;
    }
    for (int p = -GHOSTS; p < cells + GHOSTS; p++) {
      int layer = row + p * layout.rowStep(pass.axis), shift = Patch.ORIGIN + p * stride - index;
      markSolid(layer, index, index + stride, shift, spread);
      if (p >= -margin && p <= cells + margin) {
        listFaces(layer, index, index + stride, shift);
      }
    }
  }

  private void markSolid(int row, int from, int to, int shift, int spread) {
    for (int a = solid.nextSolid(row, from, to), b; a < to; a = solid.nextSolid(row, b, to)) {
      b = Math.min(solid.nextFluid(row, a), to);
      solidCells.set(a + shift, b + shift);
      for (int n = -spread; n <= spread; n++) {
        kept.set(Math.max(0, a + shift + n * stride), Math.max(0, b + shift + n * stride));
      }
    }
  }

  private void listFaces(int row, int from, int to, int shift) {
    Belt.Row own = belt.row(pass.axis, row);
    for (int n = own.from(from); n < own.indices.length && own.indices[n] < to; n++) {
      faces[count] = own.indices[n] + shift;
      numbers[count++] = own.numbers[n];
    }
  }

  private int firstFace(int from) {
    int found = Arrays.binarySearch(faces, 0, count, from);
    return found < 0 ? -found - 1 : found;
  }

  /** The first cell of a range whose upper face is in the belt, or else the range's end. */
  int firstInBelt(int from, int to) {
    int n = firstFace(from + stride);
    return n < count ? Math.min(faces[n] - stride, to) : to;
  }

  /** Whether the cells from {@code below} before one to {@code above} after it are all fluid. */
  boolean isClear(int i, int below, int above) {
    for (int n = -below; exists() && n <= above; n++) {
      if (i + n * stride >= 0 && kept.get(i + n * stride)) {
        return false;
      }
    }
    return true;
  }

  /** Puts the belt's fluxes on a range of faces. */
  void replace(double[][] fluxes, int from, int to) {
    for (int n = firstFace(from); n < count && faces[n] < to; n++) {
      for (int v = 0; v < fluxes.length; v++) {
        fluxes[v][faces[n]] = pass.beltFluxes[v][numbers[n]];
      }
    }
  }

  /** Leaves the solid cells of a range as they were. */
  void keep(double[][] before, double[][] after, int from, int to) {
    for (int a = nextKept(from, to), b; a < to; a = nextKept(b, to)) {
      b = Math.min(nextAdvanced(a), to);
      for (int v = 0; v < before.length; v++) {
        System.arraycopy(before[v], a, after[v], a, b - a);
      }
    }
  }

  boolean exists() {
    return !kept.isEmpty();
  }

  boolean isSolid(int i) {
    return solidCells.get(i);
  }

  int nextKept(int from, int to) {
    int found = kept.nextSetBit(from);
    return found < 0 ? to : Math.min(found, to);
  }

  int nextAdvanced(int from) {
    return kept.nextClearBit(from);
  }

  /** Of three states around cell i, replaces those beyond a wall by the cell's mirror image. */
  void mirrorInto(double[][] three, int i) {
    for (int side = -1; side <= 1; side += 2) {
      int face = side < 0 ? i : i + stride, n = firstFace(face);
      if (n < count && faces[n] == face && belt.solidSide(numbers[n]) == side) {
        for (int v = 0; v < image.length; v++) {
          image[v] = three[v][1];
        }
        mirror.reflect(belt.normal(numbers[n]), image);
        for (int v = 0; v < image.length; v++) {
          three[v][1 + side] = image[v];
        }
      }
    }
  }

  /** Notes what has passed the walls of the cells that end before an index. */
  void account(double[][] fluxes, int end) {
    for (int n = 0; n < count; n++) {
      int wall = belt.ownWall(numbers[n]);
      int cell = belt.solidSide(numbers[n]) > 0 ? faces[n] - stride : faces[n];
      for (int v = 0; wall >= 0 && cell >= Patch.ORIGIN && cell < end && v < fluxes.length; v++) {
        walls.transport[v][wall] = fluxes[v][faces[n]];
      }
    }
  }
}
