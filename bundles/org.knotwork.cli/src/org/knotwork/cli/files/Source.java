package org.knotwork.cli.files;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.knotwork.cli.report.Json;
import org.knotwork.cli.report.Text;
import org.knotwork.cli.run.Terminal;
import org.knotwork.core.LengthUnit;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.format.ReadResult;
import org.knotwork.exchange.format.Skipped;

/** An input file after reading, with {@code --unit} and {@code --scale} applied. */
public record Source(String name, String format, ReadResult result) {
  public Document document() {
    return result.document();
  }

  public Source with(Document document, List<String> moreWarnings) {
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.addAll(moreWarnings);
    return new Source(
        name, format, new ReadResult(document, result.notes(), warnings, result.skipped()));
  }

  public Source withNote(String note) {
    List<String> notes = new ArrayList<>(result.notes());
    notes.add(note);
    return new Source(
        name, format, new ReadResult(document(), notes, result.warnings(), result.skipped()));
  }

  /** The same shapes in the unit of another file. */
  public Source convertedTo(LengthUnit unit) {
    LengthUnit own = document().unit();
    if (own == unit) {
      return this;
    }
    String warning =
        "It was converted from %s%s to %s, the unit of the first file."
            .formatted(
                Text.unit(own), document().isUnitStated() ? "" : " (assumed)", Text.unit(unit));
    return with(document().convertedTo(unit), List.of(warning));
  }

  public void warn(Terminal terminal) {
    result.warnings().forEach(warning -> terminal.warn(name + ": " + warning));
  }

  /** For commands whose report has no place for what was skipped. */
  public void warnOfSkipped(Terminal terminal) {
    result.skipped().forEach(part -> terminal.warn(name + ": Skipped " + part.describe() + "."));
  }

  /** What was read, how the file was understood, and what was skipped. */
  public void print(PrintWriter out) {
    String unit = Text.unit(document().unit()) + (document().isUnitStated() ? "" : " (assumed)");
    out.println(Text.printable("Read " + name + ": " + contents() + " in " + unit));
    if (!result.notes().isEmpty()) {
      Text.wrapped("     ", String.join("; ", result.notes())).forEach(out::println);
    }
    for (Skipped part : result.skipped()) {
      Text.wrapped("Skipped ", part.describe()).forEach(out::println);
    }
  }

  public Json json() {
    return new Json()
        .put("file", name)
        .put("format", format)
        .put("unit", document().unit().symbol())
        .put("unitStated", document().isUnitStated())
        .put("notes", result.notes())
        .put("warnings", result.warnings())
        .put("skipped", result.skipped().stream().map(Source::json).toList());
  }

  private static Json json(Skipped part) {
    return new Json()
        .put("kind", part.kind())
        .put("count", part.count())
        .put("reason", part.reason());
  }

  private String contents() {
    int curves = document().curves().size();
    int sets = document().pointSets().size();
    List<String> parts = new ArrayList<>();
    if (curves > 0) {
      parts.add(Text.count(curves, "curve"));
    }
    if (!document().surfaces().isEmpty()) {
      parts.add(Text.count(document().surfaces().size(), "surface"));
    }
    document().grids().forEach(grid -> parts.add(Text.grid(grid.grid())));
    if (sets > 0) {
      int points = document().pointSets().stream().mapToInt(set -> set.points().size()).sum();
      parts.add((sets > 1 ? sets + " sets with " : "") + Text.count(points, "point"));
    }
    return parts.isEmpty() ? "nothing" : Text.series(parts);
  }
}
