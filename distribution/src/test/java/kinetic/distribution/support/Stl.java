package kinetic.distribution.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A tetrahedron with its corners at the origin and at 1 on each axis, as STL. */
public final class Stl {
  private static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}};

  private Stl() {}

  /** The first of its four faces, as text. */
  public static String text(int faces) {
    StringBuilder text = new StringBuilder("solid a facet\n");
    for (int face = 0; face < faces; face++) {
      text.append("facet normal 0 0 0\nouter loop\n");
      for (int corner : FACES[face]) {
        text.append("vertex %s %s %s\n".formatted(at(corner, 0), at(corner, 1), at(corner, 2)));
      }
      text.append("endloop\nendfacet\n");
    }
    return text.append("endsolid a facet\n").toString();
  }

  public static byte[] binary(String header, int announced) {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 4 * 50).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("%-80s".formatted(header).getBytes(StandardCharsets.US_ASCII)).putInt(announced);
    for (int[] face : FACES) {
      bytes.put(new byte[12]);
      for (int n = 0; n < 9; n++) {
        bytes.putFloat(at(face[n / 3], n % 3));
      }
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }

  private static float at(int corner, int axis) {
    return corner == axis + 1 ? 1 : 0;
  }
}
