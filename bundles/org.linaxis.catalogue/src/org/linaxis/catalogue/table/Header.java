package org.linaxis.catalogue.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linaxis.engine.units.Units;
import org.linaxis.engine.units.UnreadableQuantity;

/** The row that names a table's columns, and the units that it or the row under it gives them. */
public final class Header {
    /** A title block is never longer than this. */
    private static final int ROWS_SEARCHED = 50;

    private static final int LONGEST_HEADING = 80;
    private static final int LONGEST_UNIT = 16;
    private static final Pattern BRACKETED = Pattern.compile("(.+?) ?(?:\\[(.*)]|\\(((?:[^()]|\\([^()]*\\))*)\\)):?");

    /** A unit of each kind. A heading's last word is taken for a unit only if it is of one of these kinds. */
    private static final List<String> KINDS = List.of(
            "mm", "N", "kg", "s", "mm/s", "1/min", "mm/s²", "°", "N·m", "MPa", "N/µm", "N·m/rad", "kg·m²", "kg/m³",
            "kg/m", "W", "%", "HRC", "HV");

    /** A recognised column: its place in the row, and its unit as written, or empty. */
    record Heading(int index, Column column, String unit) {}

    private final Sheet sheet;
    private final int rowIndex;
    private final List<Heading> headings;

    private Header(Sheet sheet, int rowIndex, List<Heading> headings) {
        this.sheet = sheet;
        this.rowIndex = rowIndex;
        this.headings = headings;
    }

    static Optional<Header> find(Sheet sheet, List<Column> columns) {
        Header best = new Header(sheet, 0, List.of());
        for (int row = 0; row < Math.min(ROWS_SEARCHED, sheet.rows().size()); row++) {
            List<Sheet.Cell> cells = sheet.rows().get(row).cells();
            List<Heading> found = new ArrayList<>();
            for (int index = 0; index < cells.size(); index++) {
                recognise(index, cells.get(index).text(), columns).ifPresent(found::add);
            }
            Header candidate = new Header(sheet, row, found);
            best = candidate.size() > best.size() ? candidate : best;
            if (best.size() >= 2
                    && cells.stream()
                                    .filter(cell -> NumberReader.isPlainNumber(cell.text()))
                                    .count()
                            >= 2) {
                // The figures have begun.
                break;
            }
        }
        return best.size() >= 2 ? Optional.of(best) : Optional.empty();
    }

    private static Optional<Heading> recognise(int index, String text, List<Column> columns) {
        if (text.isEmpty() || text.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        Optional<Column> whole = called(text, columns);
        if (whole.isPresent()) {
            return whole.map(column -> new Heading(index, column, text.contains("%") ? "%" : ""));
        }
        Matcher bracketed = BRACKETED.matcher(text);
        if ("]):".indexOf(text.charAt(text.length() - 1)) >= 0 && bracketed.matches()) {
            String unit = unit(Objects.requireNonNullElse(bracketed.group(2), bracketed.group(3)));
            return called(bracketed.group(1), columns).map(column -> new Heading(index, column, unit));
        }
        for (int split = text.length() - 2; split > Math.max(0, text.length() - LONGEST_UNIT); split--) {
            Optional<Column> column = " _,/-".indexOf(text.charAt(split)) < 0
                    ? Optional.empty()
                    : called(text.substring(0, split), columns);
            if (column.isPresent() && isUnit(unit(text.substring(split + 1)))) {
                return Optional.of(new Heading(index, column.get(), unit(text.substring(split + 1))));
            }
        }
        return Optional.empty();
    }

    private static Optional<Column> called(String name, List<Column> columns) {
        String plain = Column.plain(name);
        return columns.stream()
                .filter(column -> column.key().equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.isCalled(name, plain))
                        .findFirst());
    }

    /** A unit without the words and brackets that people put around it. */
    static String unit(String written) {
        String unit = written.strip().replaceAll("^[\\[(](.*)[])]$", "$1").replaceAll("(?i)^in[ _]|^-$", "");
        return unit.replaceAll("(?i)[ _]per[ _]", "/")
                .replaceAll("(?i)^(pct|percent)$", "%")
                .replace('_', '/');
    }

    static boolean isUnit(String text) {
        return !text.isEmpty() && KINDS.stream().anyMatch(kind -> converts(text, kind));
    }

    private static boolean converts(String from, String to) {
        try {
            Units.convert(1, from, to);
            return true;
        } catch (UnreadableQuantity e) {
            return false;
        }
    }

    /** Whether it names the column with this key. */
    public boolean has(String key) {
        return headings.stream().anyMatch(heading -> heading.column().key().equals(key));
    }

    int size() {
        return (int) headings.stream().map(Heading::column).distinct().count();
    }

    Sheet sheet() {
        return sheet;
    }

    Sheet.Row row() {
        return sheet.rows().get(rowIndex);
    }

    int rowsAbove() {
        return rowIndex;
    }

    /** The recognised columns, with the units of a row of units where the header gives none. */
    List<Heading> headings() {
        if (!hasUnitRow()) {
            return headings;
        }
        Sheet.Row units = sheet.rows().get(rowIndex + 1);
        return headings.stream()
                .map(heading -> heading.unit().isEmpty()
                        ? new Heading(
                                heading.index(),
                                heading.column(),
                                unit(units.cell(heading.index()).text()))
                        : heading)
                .toList();
    }

    List<Sheet.Row> rowsBelow() {
        return sheet.rows()
                .subList(rowIndex + (hasUnitRow() ? 2 : 1), sheet.rows().size());
    }

    private boolean hasUnitRow() {
        if (rowIndex + 1 == sheet.rows().size()) {
            return false;
        }
        Sheet.Row next = sheet.rows().get(rowIndex + 1);
        List<String> units = headings.stream()
                .filter(heading -> heading.column().attribute().isNumeric())
                .map(heading -> unit(next.cell(heading.index()).text()))
                .filter(unit -> !unit.isEmpty())
                .toList();
        return !units.isEmpty() && units.stream().allMatch(Header::isUnit);
    }
}
