package kinetic.distribution.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kinetic.support.Cases;

/**
 * Programs from outside that tests compare with. Without one, a test is skipped; in CI it fails.
 */
public final class Tools {
  private Tools() {}

  /** The first of some programs that succeeds with the arguments. */
  public static String require(String what, String[] programs, String... arguments)
      throws InterruptedException {
    for (String program : programs) {
      ProcessBuilder probe = Outcome.command(Path.of("."), program);
      probe.command().addAll(List.of(arguments));
      try {
        if (Outcome.of(probe).status() == 0) {
          return program;
        }
      } catch (IOException _) {
        // It is not installed under this name.
      }
    }
    if ("true".equals(System.getenv("CI"))) {
      fail(what + " is missing, and CI may skip nothing.");
    }
    System.err.println("Skipping a test, since " + what + " is not installed.");
    return abort(what + " is not installed");
  }

  /** A Python that has VTK. Debian's is not always the first on the path. */
  private static String pythonWithVtk() throws InterruptedException {
    return require(
        "VTK for Python (python3-vtk9)",
        new String[] {"/usr/bin/python3", "python3"},
        "-c",
        "import vtkmodules.vtkIOXML");
  }

  /** What VTK reads from a series or a picture, as read_with_vtk.py prints it. */
  public static JsonArray readWithVtk(Path file) throws IOException, InterruptedException {
    Path script = Cases.CHECKOUT.resolve("distribution/src/test/resources/read_with_vtk.py");
    Outcome outcome = Outcome.of(Outcome.command(Path.of("."), pythonWithVtk(), script, file));
    assertThat(outcome.assertSucceeded().err()).isEmpty();
    return JsonParser.parseString(outcome.out()).getAsJsonArray();
  }

  /** Runs a script that has xarray as xr, with netCDF4 and SciPy, and returns what it prints. */
  public static String withXarray(Path folder, String script)
      throws IOException, InterruptedException {
    String python =
        require(
            "xarray (python3-xarray, python3-netcdf4 and python3-scipy)",
            new String[] {"/usr/bin/python3", "python3"},
            "-c",
            "from importlib.util import find_spec as f; assert f('xarray') and f('netCDF4') and f('scipy')");
    ProcessBuilder command =
        Outcome.command(folder, python, "-c", "import numpy as np, xarray as xr\n" + script);
    command.environment().put("PYTHONUTF8", "1");
    return Outcome.of(command).assertSucceeded().out();
  }

  public static String chromium() throws InterruptedException {
    return require(
        "Chromium", new String[] {"chromium", "chromium-browser", "google-chrome"}, "--version");
  }
}
