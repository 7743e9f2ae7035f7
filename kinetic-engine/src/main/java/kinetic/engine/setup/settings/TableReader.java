package kinetic.engine.setup.settings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.input.WholeTable;
import kinetic.engine.text.Words;

/** Reads a table that names a file, of which every rank keeps the whole grid. */
final class TableReader {
  private static final String COLUMNS = "columns";

  private final Section section;
  private final ValueReader values;

  TableReader(Entry entry, ValueReader values, Mistakes mistakes) {
    this.values = values;
    section = new Section(entry, List.of(ChoiceReader.NAME, StateReader.FILE, COLUMNS), mistakes);
  }

  WholeTable read(Grid grid, List<String> names, List<VectorVariable> vectors) {
    Entry file =
        section.require(StateReader.FILE, "Add it: a text table with a header, or a netCDF file.");
    Path path = values.file(file);
    section.resolve(StateReader.FILE, path.toString());
    Map<String, String> titles = new LinkedHashMap<>();
    Section.entriesOf(section.orElse(COLUMNS, Map.of()))
        .forEach((name, title) -> titles.put(name, ValueReader.written(title).toString()));
    if (!titles.isEmpty()) {
      section.resolve(COLUMNS, titles);
    }
    try {
      return WholeTable.read(path, grid, names, vectors, titles);
    } catch (IllegalArgumentException e) {
      throw file.mistake(
          Words.printable(String.valueOf(e.getMessage())).replaceFirst("\\.?$", "."));
    }
  }

  Map<String, Object> resolved() {
    return section.resolved();
  }
}
