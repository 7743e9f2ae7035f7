package kinetic.api;

/** The right-hand side S of {@code du/dt + div A(u) = S(u, x, t)}. It is treated explicitly. */
public interface Source {
  /** Adds S to {@code rates}, which has a row for each conserved variable. */
  void add(Points points, double[][] conserved, double[][] rates, int from, int to);
}
