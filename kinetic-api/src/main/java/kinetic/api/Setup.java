package kinetic.api;

/** What is settled before a part is created. Implemented by the engine. */
public interface Setup {
  /** The whole grid, however it is shared between threads or processes. */
  Grid grid();

  /** The physics of the run, for the thread that will use the part. */
  Physics physics();
}
