package kinetic.engine.io.picture;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes pixels, given from the top row down, as PNG. */
public final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int TRUE_COLOUR = 2;
  private static final int INDEXED = 3;
  private static final int FILTER_UP = 2;

  private Png() {}

  static void write(int width, int[] colours, OutputStream stream) throws IOException {
    write(width, TRUE_COLOUR, new byte[0], channels(colours), stream);
  }

  /** Writes pixels that are positions from 0 to 255 in a colour map. */
  public static void writeIndexed(int width, byte[] levels, ColourMap map, OutputStream stream)
      throws IOException {
    write(width, INDEXED, channels(map.colours()), levels, stream);
  }

  private static byte[] channels(int[] colours) {
    byte[] channels = new byte[3 * colours.length];
    for (int n = 0; n < channels.length; n++) {
      channels[n] = (byte) (colours[n / 3] >> (16 - 8 * (n % 3)));
    }
    return channels;
  }

  private static void write(int width, int type, byte[] palette, byte[] pixels, OutputStream stream)
      throws IOException {
    int stride = type == INDEXED ? width : 3 * width;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
      byte[] line = new byte[1 + stride];
      line[0] = FILTER_UP;
      for (int start = 0; start < pixels.length; start += stride) {
        for (int n = 0; n < stride; n++) {
          line[1 + n] = (byte) (pixels[start + n] - (start == 0 ? 0 : pixels[start + n - stride]));
        }
        deflater.write(line);
      }
    }
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(pixels.length / stride);
    chunk("IHDR", header.put((byte) Byte.SIZE).put((byte) type).array(), out);
    if (type == INDEXED) {
      chunk("PLTE", palette, out);
    }
    chunk("IDAT", packed.toByteArray(), out);
    chunk("IEND", new byte[0], out);
  }

  private static void chunk(String type, byte[] content, DataOutputStream out) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(content);
    out.writeInt(content.length);
    out.write(name);
    out.write(content);
    out.writeInt((int) crc.getValue());
  }
}
