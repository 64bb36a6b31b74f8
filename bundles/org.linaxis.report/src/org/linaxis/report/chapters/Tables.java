package org.linaxis.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linaxis.charts.Variable;
import org.linaxis.engine.Message;
import org.linaxis.engine.Table;
import org.linaxis.engine.UnitSystem;
import org.linaxis.report.document.Block;
import org.linaxis.report.document.Grid;
import org.linaxis.report.document.Words;

/** Tables of many like rows. */
final class Tables {
    /** Nobody reads more on paper. */
    private static final int MOST_ROWS = 300;

    /** More would leave no room for a number; further columns go into another table below. */
    private static final int MOST_COLUMNS = 9;

    private Tables() {}

    static List<Block> of(Table table, UnitSystem units) {
        boolean named = IntStream.range(0, table.rowCount())
                .anyMatch(row -> !table.rowLabel(row).isEmpty());
        // Columns of nothing but zeros are not worth a second table.
        Map<Boolean, List<Table.Column>> byZero = table.columns().stream()
                .collect(Collectors.partitioningBy(column -> table.columns().size() > MOST_COLUMNS
                        && DoubleStream.of(table.numbers(column.name())).allMatch(number -> number == 0)));
        List<Table.Column> shown = byZero.getOrDefault(false, List.of());
        List<Grid.Column> columns = shown.stream()
                .map(column -> number(units.text(column.heading()), units.unit(column.unit())))
                .toList();
        List<Block> blocks = new ArrayList<>(numbers(
                units.text(table.title()),
                columns,
                table.rowCount(),
                row -> named ? table.rowLabel(row) : String.valueOf(row + 1),
                row -> shown.stream()
                        .map(column -> cell(table, row, column, units))
                        .toList()));
        String zeros = byZero.getOrDefault(true, List.of()).stream()
                .filter(column -> !isFlag(column))
                .map(column -> Message.inSentence(units.text(column.heading())))
                .collect(Collectors.joining(", "));
        if (!zeros.isEmpty()) {
            blocks.add(Block.remark("Zero in every row: " + zeros + "."));
        }
        return blocks;
    }

    private static Words cell(Table table, int row, Table.Column column, UnitSystem units) {
        double number = table.number(row, column.name());
        return Words.of(isFlag(column) ? number == 0 ? "no" : "yes" : units.number(number, column.unit()));
    }

    private static boolean isFlag(Table.Column column) {
        return column.name().equals("braked");
    }

    static Grid.Column number(String label, String unit) {
        String heading = Variable.of(label, unit).heading();
        int longest =
                Stream.of(heading.split(" ")).mapToInt(String::length).max().orElse(0);
        return Grid.Column.number(heading, Math.max(10, Math.min(longest + 2, 16)));
    }

    /** A table whose first column names the rows. */
    static List<Block> numbers(
            String title,
            List<Grid.Column> columns,
            int count,
            IntFunction<String> name,
            IntFunction<List<Words>> cells) {
        List<Block> blocks = new ArrayList<>();
        int parts = (columns.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        for (int part = 0; part < parts; part++) {
            int from = part * columns.size() / parts;
            int to = (part + 1) * columns.size() / parts;
            List<Grid.Column> some =
                    new ArrayList<>(List.of(Grid.Column.text(title + (part > 0 ? " (continued)" : ""), 23)));
            some.addAll(columns.subList(from, to));
            blocks.add(new Grid(
                    some,
                    IntStream.range(0, Math.min(count, MOST_ROWS))
                            .mapToObj(row -> Grid.Row.of(Stream.concat(
                                            Stream.of(Words.of(name.apply(row))),
                                            cells.apply(row).subList(from, to).stream())
                                    .toList()))
                            .toList()));
        }
        if (count > MOST_ROWS) {
            blocks.add(Block.remark("These are the first " + MOST_ROWS + " of " + count
                    + " rows. All were calculated, and the workbook has them."));
        }
        return blocks;
    }

    /** An in-house table, its header first. Its rows need not be of one length. */
    static List<Block> ofText(List<List<String>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<Block> blocks = new ArrayList<>();
        for (int from = 0; from < width; from += MOST_COLUMNS) {
            List<Integer> shown = IntStream.range(from, Math.min(width, from + MOST_COLUMNS))
                    .boxed()
                    .toList();
            blocks.add(new Grid(
                    shown.stream()
                            .map(column -> Grid.Column.text(cell(rows.get(0), column), 1))
                            .toList(),
                    rows.stream()
                            .skip(1)
                            .map(row -> Grid.Row.of(shown.stream()
                                    .map(column -> Words.of(cell(row, column)))
                                    .toList()))
                            .toList()));
        }
        return blocks;
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
