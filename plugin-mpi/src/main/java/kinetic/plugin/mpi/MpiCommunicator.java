package kinetic.plugin.mpi;

import java.util.Objects;
import kinetic.api.Communicator;
import org.jspecify.annotations.Nullable;

/** The ranks of MPI_COMM_WORLD. */
final class MpiCommunicator implements Communicator {
  private final Launcher launcher;
  private final String choice;
  private volatile @Nullable Mpi connected;
  private int rank;
  private int size;
  private int cores = 1;

  MpiCommunicator(Launcher launcher, String choice) {
    this.launcher = launcher;
    this.choice = choice;
    rank = launcher.rank();
    size = launcher.fewestRanks();
  }

  @Override
  public void connect() {
    Library library = Library.load(launcher, choice);
    Mpi mpi = new Mpi(library);
    mpi.start();
    // With another's launcher, a library takes each process for a job of its own, and says nothing.
    if (mpi.size() < launcher.fewestRanks()) {
      String mismatch =
          "%s processes were started by %s, but the library %s (%s) sees only %s: the two do not match. %s"
              .formatted(
                  launcher.fewestRanks(),
                  launcher.name(),
                  library.file(),
                  library.family().title,
                  mpi.size(),
                  launcher.remedy());
      mpi.finish();
      throw new IllegalArgumentException(mismatch);
    }
    connected = mpi;
    rank = mpi.rank();
    size = mpi.size();
    cores =
        Cores.shareOf(
            Cores.allowed(), Runtime.getRuntime().availableProcessors(), mpi::sumOverNode);
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public String launchCommand() {
    return launcher.command(size);
  }

  @Override
  public Transfer newTransfer() {
    return mpi().new Request();
  }

  @Override
  public boolean hasMessage(int sender, int tag) {
    return mpi().hasMessage(sender, tag);
  }

  @Override
  public void abort(int status) {
    if (connected != null) {
      connected.abort(status);
    } else if (launcher.socket().isPresent()) {
      // MPICH's launcher ignores the exit of a process that never joined, and lets the rest wait.
      String command = "cmd=abort exitcode=" + status + "\n";
      Native.callWith(
          Native.system("write"),
          launcher.socket().getAsInt(),
          Native.addressOf(command),
          command.length());
    }
  }

  @Override
  public void close() {
    mpi().finish();
  }

  private Mpi mpi() {
    return Objects.requireNonNull(connected, "MPI is not connected");
  }
}
