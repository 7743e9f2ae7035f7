package kinetic.api;

import java.util.Optional;

/**
 * Adds a way for the processes of a job to talk. No case chooses it: it is asked when the program
 * starts, so it has no options, and has to be linked into the distribution.
 */
public interface ClusterPlugin extends Plugin {
  /**
   * The communicator of the job that this process belongs to, not yet connected. It is empty, and
   * has to be quick, if no launcher that this plugin knows has started several processes.
   */
  Optional<Communicator> find();
}
