package io.rootward.textfiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A table as a spreadsheet saves it: any common separator, titles above the header, empty rows and
 * stray spaces.
 *
 * @param columns the header's names, as {@link #columnName} spells them; empty for a blank cell
 * @param rows the rows below the header, without empty ones and repeats of the header
 */
public record Sheet(int headerLine, List<String> columns, List<Row> rows) {
  private static final int HEADER_WITHIN_ROWS = 50;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t]*\n");
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  /** One row. Its line is where it starts in the file, counted from 1. */
  public record Row(int line, List<String> columns, List<String> cells) {
    /** The first cell with a value under any of these names, or else the empty string. */
    public String get(String... names) {
      for (String name : names) {
        int index = columns.indexOf(columnName(name));
        if (index >= 0 && index < cells.size() && !cells.get(index).isEmpty()) {
          return cells.get(index);
        }
      }
      return "";
    }
  }

  /**
   * Finds the table in text from {@link SavedText#decode}.
   *
   * @param isHeader tells the header from titles, by the {@link #columnName}s of a row's cells
   * @param needed ends the sentence "no header row was found: it needs ..."
   * @throws UnreadableFileException without a header, or where cells cannot be told apart
   */
  public static Sheet read(String text, Predicate<Set<String>> isHeader, String needed) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    String separators = declared.lookingAt() ? declared.group(1) : ",;\t|";
    Row header = null;
    char separator = ',';
    for (int i = 0; i < separators.length(); i++) {
      Row found = findHeader(text, separators.charAt(i), isHeader);
      if (found != null && (header == null || found.cells.size() > header.cells.size())) {
        header = found;
        separator = separators.charAt(i);
      }
    }
    if (header == null) {
      throw new UnreadableFileException(
          0, text.isBlank() ? "the file is empty" : "no header row was found: it needs " + needed);
    }
    return below(header, text, separator);
  }

  /** A name in lower case with only its letters and digits: "Sub-org " gives "suborg". */
  public static String columnName(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Whether the header has any of these names. */
  public boolean has(String... names) {
    return Stream.of(names).map(Sheet::columnName).anyMatch(columns::contains);
  }

  private static @Nullable Row findHeader(
      String text, char separator, Predicate<Set<String>> isHeader) {
    List<Row> rows = new ArrayList<>();
    try {
      split(text, separator, HEADER_WITHIN_ROWS, rows);
    } catch (UnreadableFileException laterOrWrongSeparator) {
      // If the header is among the rows so far, reading the whole table reports this fault.
    }
    return rows.stream()
        .filter(row -> isHeader.test(Set.copyOf(names(row))))
        .findFirst()
        .orElse(null);
  }

  private static Sheet below(Row header, String text, char separator) {
    List<String> columns = names(header);
    Set<String> seen = new HashSet<>();
    for (String column : columns) {
      if (!column.isEmpty() && !seen.add(column)) {
        throw new UnreadableFileException(header.line, "two columns are named " + column);
      }
    }
    List<Row> all = new ArrayList<>();
    split(text, separator, Integer.MAX_VALUE, all);
    List<Row> rows = new ArrayList<>();
    for (Row row : all) {
      if (row.line <= header.line || row.cells.equals(header.cells)) {
        continue;
      }
      if (row.cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new UnreadableFileException(
            row.line,
            "the row has more cells than the header; put quotes around a value that holds the"
                + " separator");
      }
      rows.add(new Row(row.line, columns, row.cells));
    }
    return new Sheet(header.line, columns, List.copyOf(rows));
  }

  private static List<String> names(Row row) {
    return row.cells.stream().map(Sheet::columnName).toList();
  }

  private static void split(String text, char separator, int limit, List<Row> rows) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < limit && records.hasNext(); ) {
        Headroom.check();
        List<String> cells = records.next().stream().map(Sheet::clean).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          rows.add(new Row(line, List.of(), cells));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new UnreadableFileException(line, "a quote that opens in this row is never closed");
    }
  }

  /** Exports write {@code ="010"} to stop Excel from taking text for a number. */
  private static String clean(String cell) {
    String text = cell.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    Matcher formula = TEXT_FORMULA.matcher(text);
    return formula.matches() ? formula.group(1) : text;
  }
}
