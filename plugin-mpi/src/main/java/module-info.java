import org.jspecify.annotations.NullMarked;

/** Runs across processes, on the MPI library of the system. */
@NullMarked
module kinetic.plugin.mpi {
  requires kinetic.api;
  requires static org.jspecify;

  provides kinetic.api.ClusterPlugin with
      kinetic.plugin.mpi.MpiPlugin;
}
