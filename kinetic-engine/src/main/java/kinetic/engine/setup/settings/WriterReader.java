package kinetic.engine.setup.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kinetic.api.FrameWriter;
import kinetic.engine.io.view.PngWriter;
import kinetic.engine.plugin.Kind;
import kinetic.engine.setup.casefile.Entry;

/** Reads {@code output.formats}, in which only pictures may stand several times. */
final class WriterReader {
  private WriterReader() {}

  static List<Choice<FrameWriter>> read(Entry formats, ChoiceReader choices, Mistakes mistakes) {
    List<Choice<FrameWriter>> writers =
        mistakes.attemptEach(
            labelled(formats.asList()), entry -> choices.read(Kind.WRITER, entry, null));
    Set<String> files = new HashSet<>();
    for (Choice<FrameWriter> writer : writers) {
      Optional<String> label =
          isPicture(writer.entry())
              ? textOf(writer.entry(), PngWriter.LABEL_KEY)
              : Optional.empty();
      if (!files.add(writer.name() + label.map(text -> "." + folded(text)).orElse(""))) {
        throw formats.mistake(
            label
                .map(text -> "two pictures have the label " + text + ". Change one.")
                .orElse("a writer is listed twice. Remove one."));
      }
    }
    return writers;
  }

  /** Of several pictures, each that has no label is named after what it shows. */
  private static List<Entry> labelled(List<Entry> entries) {
    List<Entry> pictures = entries.stream().filter(WriterReader::isPicture).toList();
    if (pictures.size() < 2) {
      return entries;
    }
    Set<String> taken =
        pictures.stream()
            .flatMap(picture -> textOf(picture, PngWriter.LABEL_KEY).stream())
            .map(WriterReader::folded)
            .collect(Collectors.toCollection(HashSet::new));
    List<Entry> labelled = new ArrayList<>();
    for (Entry entry : entries) {
      if (isPicture(entry) && !entry.asPluginTable().containsKey(PngWriter.LABEL_KEY)) {
        String stem = PngWriter.labelFor(key -> textOf(entry, key));
        String label = stem;
        for (int n = 2; !taken.add(folded(label)); n++) {
          label = stem + "-" + n;
        }
        labelled.add(entry.with(List.of(PngWriter.LABEL_KEY), entry.origin(), label));
      } else {
        labelled.add(entry);
      }
    }
    return labelled;
  }

  private static boolean isPicture(Entry entry) {
    return textOf(entry, ChoiceReader.NAME).equals(Optional.of(PngWriter.NAME));
  }

  private static Optional<String> textOf(Entry entry, String key) {
    Entry found = entry.asPluginTable().get(key);
    return found != null && found.value() instanceof Entry.Scalar(String text)
        ? Optional.of(text)
        : Optional.empty();
  }

  /** Some file systems do not tell capitals from small letters. */
  private static String folded(String label) {
    return label.toLowerCase(Locale.ROOT);
  }
}
