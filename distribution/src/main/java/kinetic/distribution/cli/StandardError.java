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
  private StandardError() {}

  static void restore() {
    Integer number = Integer.getInteger("kinetic.stderr");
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
