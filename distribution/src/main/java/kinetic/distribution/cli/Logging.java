package kinetic.distribution.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.spi.FilterReply;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** Sends warnings to standard error. It is code because reading an XML file slows start-up. */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final int MOST_REMEMBERED = 1000;

  /** For a rank that does not lead, since the leader has the same warnings. */
  static void silenceThisThread() {
    Thread silenced = Thread.currentThread();
    ((LoggerContext) LoggerFactory.getILoggerFactory())
        .addTurboFilter(
            new TurboFilter() {
              @Override
              public FilterReply decide(
                  Marker marker,
                  Logger logger,
                  Level level,
                  String format,
                  Object[] values,
                  Throwable cause) {
                return silenced.equals(Thread.currentThread())
                    ? FilterReply.DENY
                    : FilterReply.NEUTRAL;
              }
            });
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          // A study sets its case up once for each grid, with the same warnings every time.
          private final Set<String> shown = new HashSet<>();

          @Override
          protected void append(ILoggingEvent event) {
            if (shown.size() == MOST_REMEMBERED) {
              shown.clear();
            }
            if (!shown.add(event.getFormattedMessage())) {
              return;
            }
            String label = event.getLevel().isGreaterOrEqual(Level.ERROR) ? "error: " : "warning: ";
            System.err.println(label + event.getFormattedMessage());
          }
        };
    appender.setContext(context);
    appender.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(appender);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
