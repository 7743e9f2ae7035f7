package kinetic.plugin.mpi;

import java.util.List;

/** Libraries with one binary interface. MPICH's is also that of Intel MPI, MVAPICH and Cray's. */
enum Family {
  MPICH("mpich", "MPICH"),
  OPEN_MPI("openmpi", "Open MPI");

  final String key;
  final String title;

  Family(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** The library's names. The one that a cluster's modules provide comes before Debian's. */
  List<String> files() {
    return this == MPICH ? List.of("libmpi.so.12", "libmpich.so.12") : List.of("libmpi.so.40");
  }
}
