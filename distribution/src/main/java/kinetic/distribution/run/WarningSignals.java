package kinetic.distribution.run;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** The signals with which schedulers warn of the end, and which would otherwise kill at once. */
final class WarningSignals {
  /** The launcher names another signal here, for the JVM to use in place of SIGUSR2. */
  private static final String SIGNAL_OF_JVM = "_JAVA_SR_SIGNUM";

  private WarningSignals() {}

  /**
   * Has each of them run an action from now on. It never ends, since SIGXCPU comes again every
   * second. The JDK exports sun.misc.Signal for this, but the compiler warns of it beyond
   * silencing, so it is reached by reflection.
   */
  static void answerWith(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object answer =
          Proxy.newProxyInstance(
              WarningSignals.class.getClassLoader(),
              new Class<?>[] {handler},
              (_, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(action, arguments);
                }
                action.run();
                return null;
              });
      for (String name : names()) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), answer);
      }
    } catch (ReflectiveOperationException e) {
      LoggerFactory.getLogger(WarningSignals.class).debug("This system has no such signals", e);
    }
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>(List.of("USR1", "XCPU"));
    String ofJvm = System.getenv(SIGNAL_OF_JVM);
    if (ofJvm != null && ofJvm.matches("3[4-9]|[45][0-9]|6[0-4]")) {
      names.add("USR2");
    }
    return names;
  }
}
