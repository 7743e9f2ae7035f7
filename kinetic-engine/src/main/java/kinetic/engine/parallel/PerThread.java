package kinetic.engine.parallel;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;

/** One object for each member of the team, made from that member's copies of the plugins' parts. */
public final class PerThread<T> {
  private final List<T> objects;

  @Inject
  PerThread(Provider<T> provider, Roll roll) {
    objects = roll.callEach(provider::get);
  }

  public T get(int thread) {
    return objects.get(thread);
  }

  public int size() {
    return objects.size();
  }
}
