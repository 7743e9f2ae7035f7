package kinetic.distribution.report;

/** How a run stands. The names, in lower case, are those of summary.json. */
public enum Status {
  RUNNING,
  COMPLETED,
  INTERRUPTED,
  FAILED
}
