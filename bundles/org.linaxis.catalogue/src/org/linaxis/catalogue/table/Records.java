package org.linaxis.catalogue.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table whose cells have all been read and converted to the model's units.
 *
 * @param columns the recognised columns, from left to right
 * @param others the headings of the columns that were not recognised
 * @param places what a message calls each recognised column, by its key
 * @param units each recognised column's unit as the table gives it, by its key
 * @param remarks what the user should know about the rows and the encoding
 * @param withoutUnit the columns whose figures were read in their bare unit, for want of another
 */
public record Records(
        List<Column> columns,
        List<String> others,
        List<Line> lines,
        Map<String, String> places,
        Map<String, String> units,
        List<String> remarks,
        List<Column> withoutUnit) {
    /**
     * One row.
     *
     * @param number the row's number in a spreadsheet
     * @param values a Double, Boolean or String for each cell that is not empty, by its column's key
     * @param others the cells of the other columns, by heading
     */
    public record Line(int number, Map<String, Object> values, Map<String, String> others) {
        public boolean has(String key) {
            return values.containsKey(key);
        }

        /** The number in a column, or 0 where the cell is empty. */
        public double number(String key) {
            return values.get(key) instanceof Double value ? value : 0;
        }

        public Optional<String> text(String key) {
            return values.get(key) instanceof String value ? Optional.of(value) : Optional.empty();
        }
    }

    public boolean has(String key) {
        return places.containsKey(key);
    }

    /** What the user should know about how it was read, but for the unit of the columns that the caller explains. */
    public List<String> notes(String... explained) {
        Stream<String> guessed = withoutUnit.stream()
                .filter(column -> !List.of(explained).contains(column.key()))
                .map(column -> "There is no unit in " + places.get(column.key()) + ", so it was read in "
                        + column.bareUnit() + ".");
        return Stream.concat(remarks.stream(), guessed).collect(Collectors.toCollection(ArrayList::new));
    }

    /** A refusal that names a cell. */
    public ImportRefusal refusal(Line line, String key, String problem) {
        return new ImportRefusal("Row " + line.number() + (has(key) ? ", " + places.get(key) : "") + ": " + problem);
    }

    /** Refuses a row that has no value in this column. */
    public void require(Line line, Column column) throws ImportRefusal {
        if (!has(column.key())) {
            throw new ImportRefusal("The header has no column \"" + column.heading() + "\"."
                    + (others.isEmpty() ? "" : " These were not recognised: " + String.join(", ", others) + "."));
        }
        if (!line.has(column.key())) {
            throw refusal(line, column.key(), "the cell is empty, and a value is needed.");
        }
    }
}
