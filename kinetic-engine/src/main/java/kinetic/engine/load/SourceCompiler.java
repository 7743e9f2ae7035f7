package kinetic.engine.load;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import kinetic.api.Plugin;
import kinetic.engine.failure.PluginException;
import kinetic.engine.plugin.Kind;
import kinetic.engine.text.Words;

/** Compiles source files in memory, against the API and some jars. */
final class SourceCompiler {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g", "-nowarn", "--add-modules=jdk.incubator.vector");

  private SourceCompiler() {}

  /** Returns the class files by class name, or throws {@link PluginException}. */
  static SortedMap<String, byte[]> compile(List<Path> sources, List<Path> jars) {
    SortedMap<String, byte[]> classes = new TreeMap<>();
    if (sources.isEmpty()) {
      return classes;
    }
    String first = Words.printable(sources.getFirst().toString());
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new PluginException(
          first + ": this Java has no compiler. Use a JDK, or give the plugin as a jar.", null);
    }
    DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(findings, Locale.ROOT, StandardCharsets.UTF_8)) {
      files.setLocation(StandardLocation.CLASS_PATH, classPath(jars));
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      List<Source> units = sources.stream().map(Source::new).toList();
      JavaFileManager memory = new InMemory(files, classes);
      if (!compiler.getTask(Writer.nullWriter(), memory, findings, OPTIONS, null, units).call()) {
        throw new PluginException(firstError(findings, first), null);
      }
    } catch (IOException e) {
      throw new PluginException(first + ": cannot compile it: " + Words.reason(e) + ".", e);
    }
    return classes;
  }

  /** In a linked image the API is a system module, and needs no entry. */
  private static List<File> classPath(List<Path> jars) {
    List<File> entries = new ArrayList<>();
    CodeSource api = Plugin.class.getProtectionDomain().getCodeSource();
    if (api != null && api.getLocation().getProtocol().equals("file")) {
      entries.add(new File(URI.create(api.getLocation().toString())));
    }
    jars.forEach(jar -> entries.add(jar.toFile()));
    return entries;
  }

  private static String firstError(DiagnosticCollector<JavaFileObject> findings, String fallback) {
    List<Diagnostic<? extends JavaFileObject>> errors =
        findings.getDiagnostics().stream()
            .filter(finding -> finding.getKind() == Diagnostic.Kind.ERROR)
            .toList();
    Diagnostic<? extends JavaFileObject> error = errors.getFirst();
    String place =
        error.getSource() == null
            ? fallback
            : error.getSource().getName() + ":" + error.getLineNumber();
    String problem =
        error
            .getMessage(Locale.ROOT)
            .lines()
            .map(line -> line.strip().replaceAll("\\s+", " "))
            .collect(Collectors.joining("; "));
    String remedy =
        "compiler.err.doesnt.exist".equals(error.getCode())
            ? " If it is a library's, put that jar beside the plugin."
            : "";
    String more = errors.size() > 1 ? " This is the first of " + errors.size() + " errors." : "";
    return Words.printable(place + ": this does not compile: " + problem + "." + remedy + more);
  }

  private static final class Source extends SimpleJavaFileObject {
    private final Path file;
    private final String text;

    Source(Path file) {
      super(file.toUri(), Kind.SOURCE);
      this.file = file;
      try {
        // Some editors start a file with a byte order mark, which javac refuses.
        text =
            new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "");
      } catch (IOException e) {
        throw new PluginException(
            Words.printable(file + ": cannot read it: " + Words.reason(e) + "."), e);
      }
    }

    @Override
    public String getName() {
      return file.toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** As for Java's own launcher of source files, the file need not be named after its class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.equals("module-info") && !simpleName.equals("package-info");
    }
  }

  private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes;

    InMemory(JavaFileManager files, Map<String, byte[]> classes) {
      super(files);
      this.classes = classes;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject source) {
      return new SimpleJavaFileObject(URI.create("memory:/output"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className, toByteArray());
            }
          };
        }
      };
    }
  }
}
