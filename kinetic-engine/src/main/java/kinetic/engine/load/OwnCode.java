package kinetic.engine.load;

import java.lang.module.ModuleDescriptor;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells Java, Kinetic and its libraries, which change with a release, from the code of others. */
final class OwnCode {
  private static final String PREFIX = "kinetic.";
  private static final Pattern OF_JAVA = Pattern.compile("(java|jdk)\\..*");
  private static final Set<String> LIBRARIES = new HashSet<>();

  static {
    include("kinetic.engine");
    include("kinetic.distribution");
  }

  private OwnCode() {}

  private static void include(String name) {
    ModuleLayer.boot()
        .findModule(name)
        .filter(_ -> LIBRARIES.add(name))
        .map(Module::getDescriptor)
        .map(ModuleDescriptor::requires)
        .ifPresent(all -> all.forEach(required -> include(required.name())));
  }

  /** A copy that is loaded from a path is not its own, whatever its name. */
  static boolean includes(Class<?> type) {
    if (type.getClassLoader() instanceof BundleLoader) {
      return false;
    }
    Module module = type.getModule();
    if (!module.isNamed()) {
      return type.getName().startsWith(PREFIX);
    }
    return OF_JAVA.matcher(module.getName()).matches()
        || LIBRARIES.contains(module.getName())
        || (module.getName().startsWith(PREFIX) && hasOurVersion(module));
  }

  /** Kinetic's modules are released together. Others may merely have copied their names' style. */
  private static boolean hasOurVersion(Module module) {
    ModuleDescriptor engine = OwnCode.class.getModule().getDescriptor();
    return engine != null && engine.rawVersion().equals(module.getDescriptor().rawVersion());
  }
}
