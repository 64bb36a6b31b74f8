package org.linaxis.engine;

import java.util.ArrayList;
import java.util.List;

/** A result with rows and columns of finite numbers, such as the phases of a cycle or a curve along the stroke. */
public final class Table {
    /** A column: its name for programs, its heading for readers, and its unit. */
    public record Column(String name, Message heading, String unit) {
        public Column(String name, String label, String unit) {
            this(name, Message.plain(label), unit);
        }

        /** The heading in metric units. */
        public String label() {
            return heading.toString();
        }
    }

    private final String id;
    private final Message title;
    private final List<Column> columns;
    private final List<String> rowLabels;
    private final List<double[]> rows;
    private final Figure summary;

    private Table(Builder builder) {
        id = builder.id;
        title = builder.title;
        columns = List.copyOf(builder.columns);
        rowLabels = List.copyOf(builder.rowLabels);
        rows = List.copyOf(builder.rows);
        summary = Figure.of(id, label(), rows.size(), "")
                .shownAs(rows.size() + (rows.size() == 1 ? " row" : " rows"))
                .restingOn(Assumptions.of(builder.basis));
    }

    public static Builder builder(String id, String label) {
        return builder(id, Message.plain(label));
    }

    public static Builder builder(String id, Message title) {
        return new Builder(id, title);
    }

    public String id() {
        return id;
    }

    public Message title() {
        return title;
    }

    /** The title in metric units. */
    public String label() {
        return title.toString();
    }

    public List<Column> columns() {
        return columns;
    }

    public int rowCount() {
        return rows.size();
    }

    /** What a row is called, or empty. */
    public String rowLabel(int row) {
        return rowLabels.get(row);
    }

    public double number(int row, String column) {
        return rows.get(row)[index(column)];
    }

    /** A copy of a whole column. */
    public double[] numbers(String column) {
        int index = index(column);
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    /** One cell as an input for a formula. It carries the table's assumptions. */
    public Figure figure(int row, String column) {
        Column head = columns.get(index(column));
        String name = rowLabel(row).isEmpty() ? head.label() : head.label() + " (" + rowLabel(row) + ")";
        Figure cell = Figure.of(name, number(row, column), head.unit()).method("From the table: " + title);
        return summary.inputs().isEmpty() ? cell : cell.with("", summary);
    }

    /** The whole table as one input of a formula that sums over its rows. It carries the table's assumptions. */
    public Figure summary() {
        return summary;
    }

    private int index(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(column)) {
                return i;
            }
        }
        throw new IllegalArgumentException(id + " has no column " + column);
    }

    /** Collects the columns, then the rows. */
    public static final class Builder {
        private final String id;
        private final Message title;
        private final List<Column> columns = new ArrayList<>();
        private final List<String> rowLabels = new ArrayList<>();
        private final List<double[]> rows = new ArrayList<>();
        private final List<Figure> basis = new ArrayList<>();

        private Builder(String id, Message title) {
            this.id = id;
            this.title = title;
        }

        public Builder column(String name, String heading, String unit) {
            return column(name, Message.plain(heading), unit);
        }

        public Builder column(String name, Message heading, String unit) {
            if (!rows.isEmpty()) {
                throw new IllegalStateException("the columns of " + id + " must come before its rows");
            }
            columns.add(new Column(name, heading, unit));
            return this;
        }

        public Builder row(String rowLabel, double... values) {
            if (values.length != columns.size()) {
                throw new IllegalArgumentException(id + " has " + columns.size() + " columns, not " + values.length);
            }
            for (double value : values) {
                if (!Double.isFinite(value)) {
                    throw new ArithmeticException(title + " holds a value that is not a finite number");
                }
            }
            rowLabels.add(rowLabel);
            rows.add(values.clone());
            return this;
        }

        /** Names an input of the table, so that its assumptions reach whatever uses the table. */
        public Builder basedOn(Figure input) {
            basis.add(input);
            return this;
        }

        public Table build() {
            return new Table(this);
        }
    }
}
