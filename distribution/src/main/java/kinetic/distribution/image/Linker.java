package kinetic.distribution.image;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kinetic.distribution.files.Folders;
import kinetic.distribution.files.Resources;
import kinetic.distribution.scaffold.Scaffold;
import kinetic.engine.load.PluginJar;
import org.slf4j.LoggerFactory;

/** Makes an image of modular jars: {@link #link}, then add any files, then {@link #finish}. */
public record Linker(Jdk jdk, Image image) {
  /** Single-file plugins need the compiler, and it reads jars through the zip file system. */
  private static final List<String> JAVA_MODULES = List.of("jdk.compiler", "jdk.zipfs");

  private static final String MAIN_MODULE = "kinetic.distribution";
  private static final String MAIN_CLASS = "kinetic.distribution.cli.Main";
  private static final String TRAINING_CLASS = "kinetic.distribution.cli.Training";
  private static final String CLASS_LIST = "classes.txt";
  private static final String MPI_MODULE = "kinetic.plugin.mpi";

  /** Links the jars, the parts of Java that they need, and some more parts. */
  public void link(List<PluginJar> jars, Collection<String> javaModules) throws IOException {
    SortedMap<String, PluginJar> modules = new TreeMap<>();
    jars.forEach(jar -> modules.put(jar.module().orElseThrow().name(), jar));
    SortedSet<String> roots = new TreeSet<>(modules.keySet());
    roots.addAll(JAVA_MODULES);
    roots.addAll(javaModules);
    jdk.run(
        "jlink",
        List.of(
            "--module-path",
            jars.stream()
                .map(jar -> jar.file().toString())
                .collect(Collectors.joining(File.pathSeparator)),
            "--add-modules",
            String.join(",", roots),
            "--no-header-files",
            "--no-man-pages",
            "--ignore-signing-information",
            "--output",
            image.home().toString()));
    keepJars(modules);
    Path options = copyResource("jvm.options", image.home().resolve("lib"));
    // The JVM warns of this option for a module that is absent, and of native calls without it.
    if (modules.containsKey(MPI_MODULE)) {
      Files.writeString(
          options, "--enable-native-access=" + MPI_MODULE + "\n", StandardOpenOption.APPEND);
    }
    copyResource("memory.bash", image.home().resolve("lib"));
    copyResource("README.txt", Files.createDirectory(image.dropIns()));
  }

  private void keepJars(Map<String, PluginJar> modules) throws IOException {
    Set<String> library = new HashSet<>();
    collect("kinetic.testkit", modules, library);
    modules.forEach(
        (name, jar) -> {
          if (!jar.providers().isEmpty() && !name.equals(MAIN_MODULE)) {
            collect(name, modules, library);
          }
        });
    for (Map.Entry<String, PluginJar> module : modules.entrySet()) {
      Path folder =
          library.contains(module.getKey()) ? image.libraryJars() : image.commandLineJars();
      Path jar = module.getValue().file();
      Files.setPosixFilePermissions(
          Files.copy(jar, freeName(Files.createDirectories(folder), jar)),
          PosixFilePermissions.fromString("rw-r--r--"));
    }
  }

  /** A place in a folder for a file, under its own name unless that is taken. */
  static Path freeName(Path folder, Path file) {
    Path place = folder.resolve(file.getFileName());
    for (int n = 2; Files.exists(place); n++) {
      place = folder.resolve(n + "-" + file.getFileName());
    }
    return place;
  }

  private static void collect(String name, Map<String, PluginJar> modules, Set<String> found) {
    PluginJar jar = modules.get(name);
    if (jar != null && found.add(name)) {
      for (ModuleDescriptor.Requires required : jar.module().orElseThrow().requires()) {
        collect(required.name(), modules, found);
      }
    }
  }

  /** Leaves only the examples that the image can run. */
  void siftExamples() throws IOException {
    launch(ExampleSieve.class.getName(), List.of(), List.of());
  }

  /** Records the start-up cache, which shows that the image runs, and adds the launcher. */
  public void finish() throws IOException {
    Path scratch = Files.createDirectory(image.home().resolve("training"));
    try {
      train(copyResource("training.toml", scratch).toString());
    } catch (IOException lacksAPluginOfThatCase) {
      new Scaffold("start-up-training").writeSingleFile(scratch);
      train("training/" + Scaffold.CASE, "--plugins=training", "--set=scheme.stabilisers=[]");
    }
    try {
      writeCache(scratch.resolve(CLASS_LIST));
    } catch (IOException e) {
      if (!areAddressesLimited()) {
        throw e;
      }
      LoggerFactory.getLogger(Linker.class)
          .warn(
              "Recording the start-up cache takes over 4 GB of addresses, more than ulimit -v allows. The program works without it, but starts more slowly.");
    }
    Folders.delete(scratch);
    // The launcher comes last: its presence says that the image is complete.
    Files.setPosixFilePermissions(
        copyResource("kinetic", image.home().resolve("bin")),
        PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private static boolean areAddressesLimited() throws IOException {
    Path limits = Path.of("/proc/self/limits");
    return Files.exists(limits)
        && Files.readAllLines(limits).stream()
            .anyMatch(line -> line.matches("Max address space +[0-9].*"));
  }

  /** Runs small cases, and lists the classes that they load. */
  private void train(String... arguments) throws IOException {

    List<String> command =
        new ArrayList<>(List.of("run", "--out=training/out", "--overwrite", "--threads=2"));
    command.addAll(List.of(arguments));
    launch(TRAINING_CLASS, List.of("-XX:DumpLoadedClassList=training/" + CLASS_LIST), command);
  }

  /**
   * A class-data archive starts faster than the JDK's AOT cache, which leaves out all lambdas when
   * an incubator module such as the Vector API is present.
   */
  private void writeCache(Path classList) throws IOException {
    // Resolving their references would link picocli's classes, which are too old to be kept linked.
    List<String> lines =
        new ArrayList<>(Files.readAllLines(classList, StandardCharsets.ISO_8859_1));
    lines.removeIf(line -> line.startsWith("@cp ") && line.contains("picocli"));
    Files.write(classList, lines, StandardCharsets.ISO_8859_1);
    launch(
        MAIN_CLASS,
        List.of(
            "-Xshare:dump",
            "-XX:SharedClassListFile=training/" + CLASS_LIST,
            "-XX:SharedArchiveFile=lib/kinetic.jsa"),
        List.of());
  }

  private void launch(String mainClass, List<String> options, List<String> arguments)
      throws IOException {
    ProcessBuilder run =
        new ProcessBuilder(image.home().resolve("bin/java").toString(), "@lib/jvm.options");
    run.command().addAll(Jdk.SMALL_RESERVES);
    run.command().addAll(options);
    run.command().add("--module=" + MAIN_MODULE + "/" + mainClass);
    run.command().addAll(arguments);
    try {
      jdk.output(run.directory(image.home().toFile()));
    } catch (IOException e) {
      throw new IOException("The linked image cannot run a case: " + e.getMessage(), e);
    }
  }

  private static Path copyResource(String name, Path folder) throws IOException {
    return Files.writeString(folder.resolve(name), Resources.text(Linker.class, name));
  }
}
