package kinetic.distribution.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kinetic.api.Plugin;
import kinetic.distribution.files.Folders;
import kinetic.distribution.image.Jdk;

/** Packs the sources and the Javadoc of the API, for plugin authors. */
final class ApiArchives {
  private ApiArchives() {}

  static void write(Jdk jdk, Path sources, Path annotations, Path sdk) throws IOException {
    String stem =
        "kinetic-api-" + Plugin.class.getModule().getDescriptor().rawVersion().orElseThrow();
    Path pages = sdk.resolve("javadoc");
    jdk.run(
        "javadoc",
        List.of(
            "-quiet",
            "-notimestamp",
            "--no-fonts",
            "-Xdoclint:all,-missing",
            "-encoding",
            "UTF-8",
            "--module-path=" + annotations,
            "--module-source-path=kinetic.api=" + sources,
            "--module=kinetic.api",
            "-d",
            pages.toString()));
    pack(jdk, sources, sdk.resolve(stem + "-sources.jar"));
    pack(jdk, pages, sdk.resolve(stem + "-javadoc.jar"));
    Folders.delete(pages);
  }

  private static void pack(Jdk jdk, Path folder, Path jar) throws IOException {
    jdk.run("jar", List.of("--create", "--file=" + jar, "-C", folder.toString(), "."));
  }
}
