import org.jspecify.annotations.NullMarked;

/** Checks plugins against their contracts. Start at {@link kinetic.testkit.Contracts}. */
@NullMarked
module kinetic.testkit {
  requires transitive kinetic.engine;
  requires static org.jspecify;

  exports kinetic.testkit;
}
