package kinetic.distribution.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.api.WriterPlugin;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.distribution.support.Tools;
import kinetic.engine.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetcdfTest {
  private static final String BOX = "grid={lower=[0,1,2],upper=[1,3,5],cells=[5,4,3]}";

  @TempDir Path folder;

  private Results run(String name, String example, String... changes) {
    Results results = new Results(folder.resolve(name));
    results.run(example, changes).assertSucceeded();
    return results;
  }

  private Outcome startFrom(String file) {
    return new Results(folder.resolve("next"))
        .run(
            "sod-spherical",
            BOX,
            "time.end=0",
            "--overwrite",
            "initial={file='" + folder.resolve(file) + "'}");
  }

  @Test
  void xarrayReadsOurFramesAndWeReadItsFiles() throws Exception {
    String[] frames = {"output.formats=['csv','netcdf']", "time.end=0.02", "output.every=0.01"};
    run("1", "sod", "grid.cells=[7]", frames[0], frames[1], frames[2]);
    run("2", "sod-radial", "grid.cells=[6,5]", frames[0], frames[1], frames[2]);
    Results box =
        run("3", "sod-spherical", BOX, "initial.vy=x * y - z", frames[0], frames[1], frames[2]);

    String printed =
        Tools.withXarray(
            folder,
            """
            for engine in 'netcdf4', 'scipy':
                for run in '123':
                    frames = [xr.open_dataset(f'{run}/frame-000{n}.nc', engine=engine) for n in range(3)]
                    series = xr.concat(frames, 'time')
                    table = np.genfromtxt(f'{run}/frame-0002.csv', delimiter=',', names=True)
                    last = series.sel(time=0.02)
                    for name in table.dtype.names:
                        values = last[name].broadcast_like(last.rho).values.ravel()
                        assert np.array_equal(values, table[name]), (engine, run, name)
                    print(*series.rho.dims, *series.data_vars, *series.time.values)
            last.to_netcdf('classic.nc', format='NETCDF3_CLASSIC')
            last.transpose('y', 'x', 'z').rename(rho='density').to_netcdf(
                'turned.nc', format='NETCDF3_64BIT', unlimited_dims=['y'])
            last.to_netcdf('packed.nc', format='NETCDF3_64BIT', encoding={
                'rho': dict(dtype='int16', scale_factor=1e-4, add_offset=1, _FillValue=-32768),
                'x': dict(dtype='float32')})
            last.where(last.x < 0.8).to_netcdf('masked.nc', format='NETCDF3_64BIT')
            series.to_netcdf('series.nc', format='NETCDF3_64BIT')
            last.to_netcdf('hdf.nc', engine='netcdf4')
            """);

    assertThat(printed)
        .isEqualTo(
            """
            time x rho vx p 0.0 0.01 0.02
            time y x rho vx vy p 0.0 0.01 0.02
            time z y x rho vx vy vz p 0.0 0.01 0.02
            """
                .repeat(2));
    Results next = new Results(folder.resolve("next"));
    for (String file : List.of("3/frame-0002.nc", "classic.nc", "turned.nc")) {
      startFrom(file).assertSucceeded();
      assertThat(next.file("frame-0000.csv")).hasSameBinaryContentAs(box.file("frame-0002.csv"));
    }
    startFrom("packed.nc").assertSucceeded();
    assertThat(next.column("frame-0000.csv", "rho"))
        .containsExactly(box.column("frame-0002.csv", "rho"), within(1e-4));
    startFrom("masked.nc").assertRefused(2, "rho has no finite value", "index 4 of x");
    startFrom("series.nc").assertRefused(2, "3 values along time", "isel(time=-1)");
    startFrom("hdf.nc").assertRefused(2, "netCDF-4", "NETCDF3_64BIT");
  }

  @Test
  void aFileThatIsCutShortIsRefused() throws IOException {
    Results box = run("box", "sod-spherical", BOX, "time.end=0", "output.formats=['netcdf']");
    byte[] whole = Files.readAllBytes(box.file("frame-0000.nc"));

    for (int length : new int[] {4, 50, 400, whole.length - 1}) {
      Files.write(folder.resolve("cut.nc"), Arrays.copyOf(whole, length));
      startFrom("cut.nc").assertRefused(2, "damaged or cut short");
    }
  }

  private record Problem(Grid grid, Physics physics) implements Setup {}

  /** Zero but for the last cell, where each variable is its number. */
  private record LastCell(int side, int index, double time, boolean isLast) implements Frame {
    @Override
    public void readRow(int j, int k, double[][] variables) {
      for (int variable = 0; variable < variables.length; variable++) {
        variables[variable][side - 1] = j == side - 1 ? variable + 1 : 0;
      }
    }

    @Override
    public List<String> derivedVariables() {
      return List.of("\u03c9");
    }

    @Override
    public double timeOf(int frame) {
      return time;
    }

    @Override
    public List<String> exactVariables() {
      return List.of();
    }

    @Override
    public void readExactRow(int j, int k, double[][] variables) {
      throw new AssertionError("the file holds no exact solution");
    }
  }

  /** Leaves holes for zeros, so that a huge file takes no room. */
  private static OutputStream sparse(RandomAccessFile file) {
    byte[] zeros = new byte[1 << 16];
    return new OutputStream() {
      private long position;

      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        if (!Arrays.equals(bytes, from, from + length, zeros, 0, length)) {
          file.seek(position);
          file.write(bytes, from, length);
        }
        position += length;
      }
    };
  }

  @Test
  void aFrameAboveFourGigabytesIsRead() throws Exception {
    int side = 16_400;
    Grid grid = new Grid(new double[2], new double[] {side, side}, new int[] {side, side});
    Physics physics = Physics.builder("u").flux((_, _, _) -> {}).speed((_, _) -> 1).build();
    WriterPlugin netcdf =
        (WriterPlugin)
            Plugins.installed().byKind().get("writer").stream()
                .filter(plugin -> plugin.name().equals("netcdf"))
                .findFirst()
                .orElseThrow();
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("huge.nc").toFile(), "rw")) {
      netcdf
          .create(null, new Problem(grid, physics))
          .write(new LastCell(side, 0, 0.5, true), (_, content) -> content.writeTo(sparse(file)));
      assertThat(file.length()).isGreaterThan(1L << 32);
    }

    String printed =
        Tools.withXarray(
            folder,
            """
            corner = xr.open_dataset('huge.nc', engine='netcdf4').isel(time=0, y=-1, x=[-2, -1])
            for name in corner.variables:
                print(name, corner[name].values.tolist())
            """);

    assertThat(printed.lines())
        .containsExactlyInAnyOrder(
            "x [16398.5, 16399.5]", "y 16399.5", "time 0.5", "u [0.0, 1.0]", "\u03c9 [0.0, 2.0]");
  }
}
