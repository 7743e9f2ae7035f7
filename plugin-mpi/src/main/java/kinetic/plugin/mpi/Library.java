package kinetic.plugin.mpi;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An MPI library that has been loaded. */
record Library(String file, long handle) {
  /** RTLD_NOW | RTLD_GLOBAL: the components that a library loads later look for its symbols. */
  private static final int OPEN_FLAGS = 0x102;

  private static final int LONGEST_VERSION = 8_192;

  /** Keeps network layers from taking over the signals that the JVM uses in its normal work. */
  private static final Map<String, String> QUIET_SIGNALS =
      Map.of(
          "UCX_ERROR_SIGNALS", "",
          "UCX_DEBUG_SIGNO", "0",
          "IPATH_NO_BACKTRACE", "1",
          "HFI_NO_BACKTRACE", "1");

  /**
   * Loads the library that the user has chosen, or else the launcher's.
   *
   * @throws IllegalArgumentException if there is none
   */
  static Library load(Launcher launcher, String choice) {
    QUIET_SIGNALS.forEach(
        (name, value) ->
            Native.callWith(
                Native.system("setenv"), Native.addressOf(name), Native.addressOf(value), 0));
    MemorySegment open = Native.system("dlopen");
    MemorySegment error = Native.system("dlerror");
    List<String> reasons = new ArrayList<>();
    for (String file : LibraryFiles.of(launcher, choice, System.getenv())) {
      long handle = Native.callWith(open, Native.addressOf(file), OPEN_FLAGS);
      if (handle != 0) {
        return new Library(file, handle);
      }
      long reason = Native.callWith(error);
      reasons.add(reason == 0 ? file : Native.textAt(reason));
    }
    throw new IllegalArgumentException(
        "This job was started by %s, but %s cannot be loaded (%s). Install it or load its module, or set %s to mpich, openmpi or the path of a library."
            .formatted(
                launcher.name(),
                choice.isEmpty() ? "its MPI library" : "the MPI library in " + MpiPlugin.CHOICE,
                String.join("; ", reasons),
                MpiPlugin.CHOICE));
  }

  private Optional<MemorySegment> find(String symbol) {
    long address = Native.callWith(Native.system("dlsym"), handle, Native.addressOf(symbol));
    return address == 0 ? Optional.empty() : Optional.of(MemorySegment.ofAddress(address));
  }

  MemorySegment symbol(String name) {
    return find(name).orElseThrow(() -> unsupported("it has no " + name));
  }

  /** Tells the family by what the library holds, since a wrong handle would crash it. */
  Family family() {
    if (find(Constants.OPEN_MPI_WORLD).isPresent()) {
      return Family.OPEN_MPI;
    }
    MemorySegment text = Native.allocate(LONGEST_VERSION + 1);
    Native.callWith(
        symbol("MPI_Get_library_version"), text.address(), Native.allocate(Long.BYTES).address());
    String version = text.getString(0);
    if (!version.matches("(?s).*(MPICH|MVAPICH|Intel).*") || find("MPIR_Dup_fn").isEmpty()) {
      throw unsupported("it calls itself \"" + version.lines().findFirst().orElse("") + "\"");
    }
    return Family.MPICH;
  }

  Constants constants() {
    return family() == Family.MPICH
        ? Constants.MPICH
        : Constants.ofOpenMpi(name -> symbol(name).address());
  }

  private IllegalArgumentException unsupported(String reason) {
    return new IllegalArgumentException(
        "%s is no library of MPICH's or Open MPI's kind: %s. Set %s to one that is."
            .formatted(file, reason, MpiPlugin.CHOICE));
  }
}
