package kinetic.engine.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kinetic.api.Plugin;
import kinetic.engine.failure.PluginException;
import kinetic.engine.plugin.Origin;
import kinetic.engine.text.Sha256;
import kinetic.engine.text.Words;

/**
 * A hash of a plugin's code: of the classes that it reaches outside Java and Kinetic, and of the
 * data files in their jars. It is the same for a source file, a jar and a linked module.
 */
public final class Fingerprint {
  private static final Pattern CLASS_NAME =
      Pattern.compile("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*");

  private static final ClassValue<String> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return new Fingerprint().takeOf(type);
        }
      };

  private final Set<Class<?>> reached = new HashSet<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();
  private final SortedSet<String> parts = new TreeSet<>();

  private Fingerprint() {}

  /** The hash in hexadecimal; none for one of Kinetic's own plugins. */
  public static Optional<String> of(Plugin plugin) {
    Class<?> type = plugin.getClass();
    if (OwnCode.includes(type)) {
      return Optional.empty();
    }
    try {
      return Optional.of(OF_CLASS.get(type));
    } catch (UncheckedIOException e) {
      throw new PluginException(
          "%s: the plugin's code cannot be read: %s. Build it again."
              .formatted(Origin.of(plugin), Words.reason(Objects.requireNonNull(e.getCause()))),
          e);
    }
  }

  private String takeOf(Class<?> plugin) {
    try (CodeFiles files = new CodeFiles()) {
      reach(plugin);
      while (!waiting.isEmpty()) {
        Class<?> type = waiting.remove();
        files.classFileOf(type).map(ClassText::new).ifPresent(text -> add(text, type));
        CodeFiles.Neighbours neighbours = files.newNeighboursOf(type);
        neighbours.data().forEach((name, hash) -> parts.add(hash + " " + name));
        neighbours.providers().forEach(name -> reach(name, type));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return hashOf(String.join("\n", parts));
  }

  private void add(ClassText text, Class<?> type) {
    parts.add(hashOf(text.text()));
    text.mentioned().forEach(name -> reach(name, type));
  }

  private static String hashOf(String text) {
    return Sha256.of(text.getBytes(StandardCharsets.UTF_8));
  }

  private void reach(String name, Class<?> user) {
    try {
      if (CLASS_NAME.matcher(name).matches()) {
        reach(Class.forName(name, false, user.getClassLoader()));
      }
    } catch (ClassNotFoundException | LinkageError | SecurityException _) {
      // Most strings are no class, and libraries name classes that they can do without.
    }
  }

  private void reach(Class<?> type) {
    if (!OwnCode.includes(type) && reached.add(type)) {
      waiting.add(type);
    }
  }
}
