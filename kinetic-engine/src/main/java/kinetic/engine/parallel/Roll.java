package kinetic.engine.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Says for which member of the team objects are being made. Unless told, that is member 0. */
public final class Roll {
  private Member called;

  public Roll(int threads) {
    called = new Member(0, threads);
  }

  public Member called() {
    return called;
  }

  /** Makes one object for each member. */
  <T> List<T> callEach(Supplier<T> maker) {
    Member before = called;
    List<T> made = new ArrayList<>();
    for (int index = 0; index < before.count(); index++) {
      called = new Member(index, before.count());
      made.add(maker.get());
    }
    called = before;
    return made;
  }
}
