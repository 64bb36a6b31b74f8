package org.linaxis.catalogue.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.Message;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.units.Numbers;
import org.linaxis.engine.units.UnreadableQuantity;

/** Reads the rows under a header. One bad cell refuses them all. */
final class RecordReader {
    private static final int PROBLEMS_SHOWN = 10;
    private static final Set<String> NO_VALUE = Set.of("", "-", "–", "—", "n/a", "na", "null");
    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "summe", "celkem", "soucet", "yhteensa");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "ano", "ja", "kylla");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "ne", "nein", "ei");

    /** Words that catalogues use for a choice's literal. */
    private static final Map<String, String> SYNONYMS =
            Map.of("single", "none", "double", "spacer", "balls", "ball", "rollers", "roller");

    private final Header header;
    private final Map<Integer, Header.Heading> headings = new LinkedHashMap<>();
    private final Map<Integer, String> others = new LinkedHashMap<>();
    private final DecodedText decoding;
    private final NumberReader numbers;
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<Header.Heading> withoutUnit = new LinkedHashSet<>();
    private boolean ambiguous;

    RecordReader(Header header, ImportOptions options, DecodedText decoding) {
        this.header = header;
        this.decoding = decoding;
        header.headings().forEach(heading -> headings.put(heading.index(), heading));
        for (int index = 0; index < header.row().cells().size(); index++) {
            String text = header.row().cell(index).text();
            if (!headings.containsKey(index) && !text.isEmpty()) {
                others.put(index, others.containsValue(text) ? text + " (" + Sheet.letters(index) + ")" : text);
            }
        }
        Stream<Sheet.Cell> figures = header.rowsBelow().stream()
                .flatMap(row -> headings.values().stream()
                        .filter(heading -> heading.column().attribute().isNumeric())
                        .map(heading -> row.cell(heading.index())));
        numbers = new NumberReader(figures, header.sheet().commaSeparated(), options.decimalMark());
    }

    Records read() throws ImportRefusal {
        Map<String, String> places = new HashMap<>();
        Map<String, String> units = new HashMap<>();
        for (Header.Heading heading : headings.values()) {
            checkHeading(heading, places.put(heading.column().key(), place(heading.index())));
            units.put(heading.column().key(), heading.unit());
        }
        refuseProblems();
        List<Records.Line> lines = new ArrayList<>();
        for (Sheet.Row row : header.rowsBelow()) {
            if (isRemark(row)) {
                notes.add("Row " + row.number() + " (\"" + row.texts().get(0)
                        + "\") was left out as a remark or a total.");
            } else if (!row.texts().equals(header.row().texts()) && !NO_VALUE.containsAll(row.texts())) {
                lines.add(line(row));
            }
        }
        refuseProblems();
        if (lines.isEmpty()) {
            throw new ImportRefusal(
                    "There are no rows under the header in row " + header.row().number() + ".");
        }
        addNotes();
        List<Column> columns =
                headings.values().stream().map(Header.Heading::column).toList();
        return new Records(
                columns,
                List.copyOf(others.values()),
                lines,
                places,
                units,
                notes,
                withoutUnit.stream().map(Header.Heading::column).toList());
    }

    private void checkHeading(Header.Heading heading, @Nullable String earlier) {
        if (earlier != null) {
            problem(
                    header.row(),
                    heading.index(),
                    "it means the same as " + earlier + ". Rename or remove one of them.");
        }
        try {
            if (heading.column().attribute().isNumeric()) {
                heading.column().convert(1, heading.unit());
            }
        } catch (UnreadableQuantity e) {
            problem(header.row(), heading.index(), Objects.toString(e.getMessage()));
        }
    }

    private void addNotes() {
        if (!decoding.note().isEmpty()) {
            notes.add(decoding.note());
        }
        if (header.rowsAbove() > 0) {
            notes.add("Everything above the header in row " + header.row().number() + " was left out.");
        }
    }

    /** A comment, a sum or footnote at the table's foot. */
    private boolean isRemark(Sheet.Row row) {
        String first = row.texts().get(0);
        List<Sheet.Row> rows = header.sheet().rows();
        if (row.texts().size() == 1 && first.startsWith("# ")) {
            return true;
        }
        if (row.number() != rows.get(rows.size() - 1).number()) {
            return false;
        }
        boolean apart = row.number() > rows.get(rows.size() - 2).number() + 1;
        return TOTALS.contains(Column.plain(first))
                || apart && row.texts().size() == 1 && first.matches(".*\\p{L}{3} \\p{L}{2}.*");
    }

    private Records.Line line(Sheet.Row row) {
        Map<String, Object> values = new HashMap<>();
        Map<String, String> rest = new LinkedHashMap<>();
        for (int index = 0; index < row.cells().size(); index++) {
            Sheet.Cell cell = row.cell(index);
            Header.Heading heading = headings.get(index);
            if (NO_VALUE.contains(cell.text().toLowerCase(Locale.ROOT))) {
                continue;
            }
            try {
                if (heading != null) {
                    values.put(heading.column().key(), value(cell, heading));
                } else if (others.containsKey(index)) {
                    rest.put(others.getOrDefault(index, ""), detail(cell));
                } else if (index >= header.row().cells().size()) {
                    problem(
                            row,
                            index,
                            "\"" + cell.text() + "\" has no heading. Give it one"
                                    + (header.sheet().commaSeparated()
                                            ? ", or, if a decimal comma split a number, use a point."
                                            : "."));
                }
            } catch (UnreadableQuantity e) {
                ambiguous |= e instanceof AmbiguousCell;
                problem(row, index, Objects.toString(e.getMessage()));
            }
        }
        return new Records.Line(row.number(), values, rest);
    }

    /** A cell that is only shown: a number in one spelling, whatever the table's, and anything else as it stands. */
    private String detail(Sheet.Cell cell) {
        try {
            boolean number =
                    NumberReader.isPlainNumber(cell.text()) && !cell.text().matches("0\\d.*|\\d{15,}|.*[eE].*");
            return number ? Numbers.exact(numbers.read(cell).value()) : cell.text();
        } catch (UnreadableQuantity e) {
            return cell.text();
        }
    }

    private Object value(Sheet.Cell cell, Header.Heading heading) throws UnreadableQuantity {
        if (cell.content() == Sheet.Content.UNCALCULATED) {
            throw new UnreadableQuantity(
                    "the formula's result was not saved. Open the workbook in a spreadsheet and save it.");
        }
        Attribute attribute = heading.column().attribute();
        return switch (attribute.kind()) {
            case NUMBER, INTEGER -> Double.valueOf(number(cell, heading));
            case FLAG -> Boolean.valueOf(flag(cell.text()));
            case CHOICE -> literal(cell.text(), attribute);
            case TEXT -> text(cell.text());
        };
    }

    private double number(Sheet.Cell cell, Header.Heading heading) throws UnreadableQuantity {
        NumberReader.Quantity quantity = numbers.read(cell);
        Attribute attribute = heading.column().attribute();
        String unit = quantity.unit().isEmpty() ? heading.unit() : quantity.unit();
        if (unit.isEmpty() && !attribute.unit().isEmpty()) {
            withoutUnit.add(heading);
        }
        double value = heading.column().convert(quantity.value(), unit);
        Optional<Message> objection = attribute.objection(value);
        if (objection.isPresent()) {
            throw new UnreadableQuantity("\"" + cell.text() + "\" " + objection.get() + ".");
        }
        return value;
    }

    private static boolean flag(String text) throws UnreadableQuantity {
        if (!YES.contains(Column.plain(text)) && !NO.contains(Column.plain(text))) {
            throw new UnreadableQuantity("\"" + text + "\" must be yes or no.");
        }
        return YES.contains(Column.plain(text));
    }

    private static String literal(String text, Attribute attribute) throws UnreadableQuantity {
        String word = SYNONYMS.getOrDefault(Column.plain(text), Column.plain(text));
        return attribute.literals().stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UnreadableQuantity("\"" + text + "\" must be one of: "
                        + attribute.literals().stream().map(Attribute::words).collect(Collectors.joining(", ")) + "."));
    }

    private String text(String text) throws UnreadableQuantity {
        if (decoding.doubtful() && !DecodedText.otherReading(text).equals(text)) {
            throw new AmbiguousCell(
                    "the text is \"" + text + "\" in Windows-1250 and \"" + DecodedText.otherReading(text)
                            + "\" in Windows-1252. Choose the encoding, or save the file in UTF-8.");
        }
        return text;
    }

    private String place(int index) {
        String heading = header.row().cell(index).text();
        return "column " + Sheet.letters(index) + (heading.isEmpty() ? "" : " \"" + heading + "\"");
    }

    private void problem(Sheet.Row row, int index, String message) {
        if (problems.size() <= PROBLEMS_SHOWN) {
            problems.add(
                    problems.size() < PROBLEMS_SHOWN
                            ? "Row " + row.number() + ", " + place(index) + ": " + message
                            : "There are more.");
        }
    }

    private void refuseProblems() throws ImportRefusal {
        if (!problems.isEmpty()) {
            throw new ImportRefusal(String.join("\n", problems), ambiguous);
        }
    }
}
