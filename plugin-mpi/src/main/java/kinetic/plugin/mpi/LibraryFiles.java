package kinetic.plugin.mpi;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Where to look for an MPI library. What a user has loaded comes before the system's. */
final class LibraryFiles {
  private static final Set<String> SYSTEM_PROGRAMS = Set.of("/bin", "/usr/bin");

  private LibraryFiles() {}

  /** The files to try in turn, for a choice that is empty, a family's key or a file. */
  static List<String> of(Launcher launcher, String choice, Map<String, String> environment) {
    List<Family> families =
        choice.isEmpty()
            ? launcher.families()
            : Arrays.stream(Family.values()).filter(family -> family.key.equals(choice)).toList();
    if (families.isEmpty()) {
      return List.of(choice);
    }
    List<String> names = families.stream().flatMap(family -> family.files().stream()).toList();
    // Given bare names, the loader would find the first in the system before the second in a
    // module.
    Stream<String> loaded =
        loadedFolders(environment)
            .flatMap(folder -> names.stream().map(name -> new File(folder, name)))
            .filter(File::exists)
            .map(File::getPath);
    return Stream.concat(loaded, names.stream()).distinct().toList();
  }

  /** Spack's modules and conda's environments set no path for libraries, but only for programs. */
  private static Stream<File> loadedFolders(Map<String, String> environment) {
    Stream<File> besidePrograms =
        foldersIn(environment.getOrDefault("PATH", ""))
            .filter(bin -> !SYSTEM_PROGRAMS.contains(bin.getPath()))
            .filter(bin -> new File(bin, "mpiexec").exists() || new File(bin, "mpicc").exists())
            .flatMap(bin -> Stream.of(new File(bin, "../lib"), new File(bin, "../lib64")));
    return Stream.concat(
        foldersIn(environment.getOrDefault("LD_LIBRARY_PATH", "")), besidePrograms);
  }

  private static Stream<File> foldersIn(String path) {
    return Stream.of(path.split(":", -1)).filter(folder -> !folder.isEmpty()).map(File::new);
  }
}
