package kinetic.engine.parallel.job;

/** What the leader can ask all ranks to do with it. */
public enum Request {
  OPEN,
  STEP,
  FORESEE,
  MEASURE,
  SEND_ROWS,
  WRITE_IMAGE,
  SAVE,
  VERIFY,
  RESTORE,
  LEAVE
}
