import org.jspecify.annotations.NullMarked;

/** The interfaces that a Kinetic plugin implements. Start at {@link kinetic.api.Plugin}. */
@NullMarked
module kinetic.api {
  requires static org.jspecify;

  exports kinetic.api;
}
