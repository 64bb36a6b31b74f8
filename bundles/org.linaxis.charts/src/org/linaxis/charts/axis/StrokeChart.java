package org.linaxis.charts.axis;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linaxis.charts.Chart;
import org.linaxis.charts.Series;
import org.linaxis.charts.Variable;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.Table;
import org.linaxis.engine.UnitSystem;

/** A result against the position of the nut, with what is asked of it and its worst point. */
final class StrokeChart {
    private static final double TIE = 1e-6;

    private StrokeChart() {}

    /** The scale has a brief name, since the title has the whole. With {@code ceiling}, a greater value is worse. */
    static Chart of(Table table, String scale, boolean ceiling, UnitSystem units) {
        double[] positions = table.numbers("position");
        double[] values = table.numbers("value");
        Table.Column value = Columns.find(table, "value").orElseThrow();
        Variable y = Variable.of(scale, value.unit()).fromZero();
        Chart chart = Chart.of(table.label(), Variable.of("Position of the nut", "mm"), y)
                .with(Columns.line(table, "position", "value"));
        boolean asked = Columns.find(table, "demand").isPresent();
        double[] demands = asked ? table.numbers("demand") : new double[values.length];
        if (asked) {
            chart = chart.with(Series.dashed(Columns.label(table, "demand"), positions, demands)
                    .in(Ink.WARNING));
        }
        boolean relative = DoubleStream.of(demands).allMatch(demand -> demand > 0);
        double[] reserves = IntStream.range(0, values.length)
                .mapToDouble(row -> (ceiling ? -1 : 1) * values[row] / (relative ? demands[row] : 1))
                .toArray();
        double least = DoubleStream.of(reserves).min().orElse(0);
        // On a symmetrical axis rounding must not choose the end: the findings name the first.
        Optional<Integer> worst = IntStream.range(0, values.length)
                .boxed()
                .filter(row -> reserves[row] <= least + TIE * Math.abs(least))
                .findFirst();
        if (worst.isEmpty()) {
            return chart;
        }
        int row = worst.get();
        String name = "Worst: " + units.text(values[row], y.unit()) + " at " + units.text(positions[row], "mm");
        return chart.with(Series.mark(name, positions[row], values[row]));
    }
}
