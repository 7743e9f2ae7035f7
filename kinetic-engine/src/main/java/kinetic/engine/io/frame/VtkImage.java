package kinetic.engine.io.frame;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;
import kinetic.engine.io.Stretches;
import kinetic.engine.mesh.Block;
import kinetic.engine.text.Markup;

/** VTK's XML ImageData format, with the values as cell data in raw appended blocks. */
final class VtkImage implements Image {
  /** Neighbouring variables, padded with zeros to {@code components}. */
  private record Array(String name, int first, int variables, int components) {}

  private final Grid grid;
  private final List<Array> arrays = new ArrayList<>();

  VtkImage(Grid grid, List<String> names, List<VectorVariable> vectors) {
    this.grid = grid;
    for (int variable = 0; variable < names.size(); variable += arrays.getLast().variables()) {
      int first = variable;
      Optional<VectorVariable> vector =
          vectors.stream().filter(each -> each.first() == first).findFirst();
      arrays.add(
          vector
              .map(each -> new Array(each.name(), first, each.components(), 3))
              .orElse(new Array(names.get(first), first, 1, 1)));
    }
  }

  @Override
  public void write(Block block, Stretches rows, double time, ByteSink sink) throws IOException {
    ByteSink markup = Image.markupOf(block, sink);
    byte[] header = header(time).getBytes(StandardCharsets.UTF_8);
    markup.put(0, header);
    long position = header.length;
    for (Array array : arrays) {
      markup.put(position, littleEndian(new byte[Long.BYTES]).putLong(bytesOf(array)).array());
      writeValues(array, block, rows, position + Long.BYTES, sink);
      position += Long.BYTES + bytesOf(array);
    }
    markup.put(position, "\n  </AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
  }

  private void writeValues(Array array, Block block, Stretches rows, long offset, ByteSink sink)
      throws IOException {
    int cellBytes = array.components() * Double.BYTES;
    byte[] line = new byte[Math.min(block.cells(0), Stretches.LONGEST) * cellBytes];
    Image.copy(
        grid,
        block,
        rows,
        array.first() + array.variables(),
        (first, count, values) -> {
          ByteBuffer bytes = littleEndian(line);
          for (int i = 0; i < count; i++) {
            for (int part = 0; part < array.components(); part++) {
              bytes.putLong(
                  part < array.variables() ? Image.bitsOf(values[array.first() + part][i]) : 0);
            }
          }
          sink.put(offset + first * cellBytes, line, count * cellBytes);
        });
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private long bytesOf(Array array) {
    return grid.cellCount() * array.components() * Double.BYTES;
  }

  private String header(double time) {
    StringBuilder declarations = new StringBuilder();
    long offset = 0;
    for (Array array : arrays) {
      declarations.append(
          "        <DataArray type=\"Float64\" Name=\"%s\" NumberOfComponents=\"%s\" format=\"appended\" offset=\"%s\"/>\n"
              .formatted(Markup.escape(array.name()), array.components(), offset));
      offset += Long.BYTES + bytesOf(array);
    }
    return """
      <?xml version="1.0" encoding="UTF-8"?>
      <VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
        <ImageData WholeExtent="%1$s" Origin="%2$s" Spacing="%3$s">
          <FieldData>
            <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">%4$s</DataArray>
          </FieldData>
          <Piece Extent="%1$s">
            <CellData%5$s>
      %6$s      </CellData>
          </Piece>
        </ImageData>
        <AppendedData encoding="raw">
      _\
      """
        .formatted(
            forAxes(axis -> "0 " + grid.cells(axis), "0 0"),
            forAxes(grid::lower, "0"),
            forAxes(grid::spacing, "1"),
            time,
            shownFirst("Scalars", 1) + shownFirst("Vectors", 3),
            declarations);
  }

  private String shownFirst(String attribute, int components) {
    return arrays.stream()
        .filter(array -> array.components() == components)
        .findFirst()
        .map(array -> " %s=\"%s\"".formatted(attribute, Markup.escape(array.name())))
        .orElse("");
  }

  private String forAxes(IntFunction<Object> value, String absent) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> axis < grid.dimensions() ? value.apply(axis).toString() : absent)
        .collect(Collectors.joining(" "));
  }
}
