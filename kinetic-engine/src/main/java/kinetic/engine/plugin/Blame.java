package kinetic.engine.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kinetic.engine.text.Words;

/** Finds the line of a plugin's code that a failure came from, and says what it means. */
public final class Blame {
  private static final Set<String> HOSTS = Set.of("kinetic.engine", "kinetic.distribution");

  private Blame() {}

  /** A message that names the plugin's file and line, if the failure passed through its code. */
  public static Optional<String> find(Throwable failure) {
    for (Throwable cause : chain(failure).reversed()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        Optional<String> origin = Origin.path(frame.getClassLoaderName()).or(() -> linked(frame));
        if (origin.isPresent()) {
          return Optional.of(place(origin.get(), frame) + ": " + explain(failure));
        }
      }
    }
    return Optional.empty();
  }

  /** As {@link #find}, for a failure that is known to come from the plugins at {@code origin}. */
  public static String on(String origin, Throwable failure) {
    return find(failure).orElseGet(() -> Words.printable(origin) + ": " + explain(failure));
  }

  private static List<Throwable> chain(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = failure; link != null && !chain.contains(link); link = link.getCause()) {
      chain.add(link);
    }
    return chain;
  }

  private static Optional<String> linked(StackTraceElement frame) {
    return Optional.ofNullable(frame.getModuleName())
        .filter(name -> !HOSTS.contains(name))
        .flatMap(ModuleLayer.boot()::findModule)
        .filter(module -> !Providers.declaredBy(module.getDescriptor()).isEmpty())
        .map(Module::getName);
  }

  private static String place(String origin, StackTraceElement frame) {
    String file = frame.getFileName();
    if (file == null || frame.getLineNumber() < 0) {
      return origin + ": " + frame.getClassName() + "." + frame.getMethodName();
    }
    String source = origin.endsWith(file) ? origin : origin + ": " + Words.printable(file);
    return source + ":" + frame.getLineNumber();
  }

  private static String explain(Throwable failure) {
    List<Throwable> chain = chain(failure);
    Throwable root = chain.getLast();
    String detail = Words.printable(String.valueOf(root.getMessage()));
    if (root instanceof ClassNotFoundException
        && chain.stream().anyMatch(NoClassDefFoundError.class::isInstance)) {
      return missing(detail);
    }
    if (root instanceof IncompatibleClassChangeError && detail.contains("kinetic.api.")) {
      return otherApi(detail);
    }
    return "the plugin failed with " + Words.printable(root.toString()).replaceFirst("\\.?$", ".");
  }

  /** What it means that a plugin needs a class which is not there. */
  public static String missing(String className) {
    if (className.startsWith("kinetic.api.")) {
      return otherApi(className);
    }
    String remedy =
        className.matches("(java|jdk)\\..*")
            ? "Link its part of Java into a distribution, with kinetic assemble."
            : "Put the jar that holds it beside the plugin.";
    return "the plugin needs the class %s, which is missing. %s".formatted(className, remedy);
  }

  private static String otherApi(String member) {
    return "the plugin was built for a newer kinetic-api than this one, which lacks %s. Update Kinetic, or rebuild the plugin."
        .formatted(member);
  }
}
