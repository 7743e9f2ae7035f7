package kinetic.distribution.run;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Keeps what the engine and the plugins log while it is open, for the report. */
public final class Warnings implements AutoCloseable {
  private static final int MOST_KEPT = 100;

  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final List<String> messages = new ArrayList<>();
  private final AppenderBase<ILoggingEvent> appender =
      new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
          keep(event.getFormattedMessage());
        }
      };

  public Warnings() {
    appender.setContext(root.getLoggerContext());
    appender.start();
    root.addAppender(appender);
  }

  private synchronized void keep(String message) {
    if (messages.size() < MOST_KEPT) {
      messages.add(message);
    }
  }

  public synchronized List<String> soFar() {
    return List.copyOf(messages);
  }

  @Override
  public void close() {
    root.detachAppender(appender);
  }
}
