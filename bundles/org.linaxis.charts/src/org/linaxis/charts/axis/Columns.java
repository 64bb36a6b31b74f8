package org.linaxis.charts.axis;

import java.util.Optional;
import org.linaxis.charts.Series;
import org.linaxis.engine.Table;

/** Reads the heads of the engine's tables. */
final class Columns {
    private Columns() {}

    static Optional<Table.Column> find(Table table, String name) {
        return table.columns().stream()
                .filter(column -> column.name().equals(name))
                .findFirst();
    }

    static String label(Table table, String name) {
        return find(table, name).orElseThrow().label();
    }

    static Series line(Table table, String x, String y) {
        return Series.line(label(table, y), table.numbers(x), table.numbers(y));
    }
}
