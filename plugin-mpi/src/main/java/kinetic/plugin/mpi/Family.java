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

  /** The library's names. MPICH's are the usual one, Debian's and MVAPICH's. */
  List<String> files() {
    return this == MPICH
        ? List.of("libmpi.so.12", "libmpich.so.12", "libmpi.so.0")
        : List.of("libmpi.so.40");
  }
}
