package kinetic.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Hashes, as sha256sum prints them. */
public final class Sha256 {
  private static final int SHOWN = 12;

  private Sha256() {}

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(newDigest().digest(bytes));
  }

  /** Reads a stream to its end, and leaves it open. */
  public static String of(InputStream stream) throws IOException {
    MessageDigest digest = newDigest();
    new DigestInputStream(stream, digest).transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digest.digest());
  }

  /** As much of a hash as a message needs. */
  public static String shortened(String hash) {
    return Words.printable(hash.substring(0, Math.min(SHOWN, hash.length())));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
