package kinetic.engine.setup.wiring;

import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scope;
import java.util.HashMap;
import java.util.Map;
import kinetic.engine.parallel.Member;
import kinetic.engine.parallel.Roll;

/** Keeps one instance for each member of the team. */
final class ThreadScope implements Scope {
  private final Roll roll;

  ThreadScope(Roll roll) {
    this.roll = roll;
  }

  @Override
  public <T> Provider<T> scope(Key<T> key, Provider<T> unscoped) {
    Map<Member, T> instances = new HashMap<>();
    return () -> instances.computeIfAbsent(roll.called(), _ -> unscoped.get());
  }
}
