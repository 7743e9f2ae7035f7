package kinetic.plugin.mpi;

import java.util.function.ToLongFunction;

/** The values of mpi.h that differ between the families. */
record Constants(
    long world,
    long bytes,
    long integers,
    long max,
    long sum,
    long noInfo,
    long inPlace,
    long anySource,
    long sharedMemory) {

  /** MPICH's handles are fixed integers. */
  static final Constants MPICH =
      new Constants(
          0x44000000, 0x4c00010d, 0x4c00083a, 0x58000001, 0x58000003, 0x1c000000, -1, -2, 1);

  static final String OPEN_MPI_WORLD = "ompi_mpi_comm_world";

  /** Open MPI's handles are the addresses of symbols. */
  static Constants ofOpenMpi(ToLongFunction<String> symbol) {
    return new Constants(
        symbol.applyAsLong(OPEN_MPI_WORLD),
        symbol.applyAsLong("ompi_mpi_byte"),
        symbol.applyAsLong("ompi_mpi_int64_t"),
        symbol.applyAsLong("ompi_mpi_op_max"),
        symbol.applyAsLong("ompi_mpi_op_sum"),
        symbol.applyAsLong("ompi_mpi_info_null"),
        1,
        -1,
        0);
  }
}
