package kinetic.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kinetic.api.Plugin;
import kinetic.engine.failure.PluginException;
import kinetic.engine.text.Words;

/** Finds and creates plugins where {@link java.util.ServiceLoader} does not. */
public final class Providers {
  private Providers() {}

  /** The names of the service interfaces of all kinds. */
  public static List<String> services() {
    return Kind.ALL.stream().map(kind -> kind.service().getName()).toList();
  }

  /** The plugin classes that a module provides. */
  public static List<String> declaredBy(ModuleDescriptor module) {
    return module.provides().stream()
        .filter(provides -> services().contains(provides.service()))
        .flatMap(provides -> provides.providers().stream())
        .distinct()
        .toList();
  }

  /**
   * The plugin classes of the modular jars on a class path. Java ignores their descriptors there,
   * and reading them spares every module a second list in META-INF/services.
   */
  static List<String> onClassPath(ClassLoader loader) {
    List<String> classes = new ArrayList<>();
    try {
      for (URL descriptor : Collections.list(loader.getResources("module-info.class"))) {
        if (!descriptor.getProtocol().equals("jrt")) {
          try (InputStream bytes = descriptor.openStream()) {
            classes.addAll(declaredBy(ModuleDescriptor.read(bytes)));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the class path", e);
    }
    return classes;
  }

  /**
   * Creates a plugin, and asks for its declaration so that a fault in that shows at once.
   *
   * @throws PluginException with a message that starts with {@code origin}
   */
  public static Plugin create(String className, ClassLoader loader, String origin) {
    String subject = Words.printable(origin + ": " + className);
    try {
      if (!(instantiate(Class.forName(className, false, loader)) instanceof Plugin plugin)) {
        throw new PluginException(subject + " is declared as a plugin, but is none.", null);
      }
      if (plugin.name() == null || plugin.description() == null || plugin.options() == null) {
        throw new PluginException(subject + " has null as its name, description or options.", null);
      }
      return plugin;
    } catch (ClassNotFoundException e) {
      throw new PluginException(subject + " is declared as a plugin, but is not there.", e);
    } catch (NoSuchMethodException | InstantiationException e) {
      throw new PluginException(subject + " needs a constructor that takes no arguments.", e);
    } catch (PluginException e) {
      throw e;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      throw new PluginException(Blame.on(origin, e), e);
    }
  }

  private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        method.setAccessible(true);
        return method.invoke(null);
      }
    }
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }
}
