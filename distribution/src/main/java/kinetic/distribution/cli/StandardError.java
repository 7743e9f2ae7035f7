package kinetic.distribution.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import org.slf4j.LoggerFactory;

/**
 * Takes over the user's standard error from the launcher. The launcher sends the JVM's own through
 * a filter, which drops the notice that the Vector API is incubating, and passes the user's as
 * another descriptor. Writing there directly keeps our messages in order.
 */
final class StandardError {
  private static final String DESCRIPTOR = "kinetic.stderr";

  private StandardError() {}

  /**
   * Leaves a line with the filter, which prints it when this process has gone. Empty revokes it.
   */
  static void sayIfKilled(String line) {
    if (Integer.getInteger(DESCRIPTOR) != null) {
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
          .print("kinetic last words:" + line + "\n");
    }
  }

  static void restore() {
    Integer number = Integer.getInteger(DESCRIPTOR);
    if (number == null) {
      return;
    }
    try {
      FileDescriptor descriptor = new FileDescriptor();
      Field field = FileDescriptor.class.getDeclaredField("fd");
      field.setAccessible(true);
      field.setInt(descriptor, number);
      System.setErr(
          new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8));
    } catch (ReflectiveOperationException e) {
      LoggerFactory.getLogger(StandardError.class).debug("Messages go through the filter", e);
    }
  }
}
