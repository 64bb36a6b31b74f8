package org.linaxis.ui.sizing;

import java.util.List;
import java.util.Optional;
import org.linaxis.charts.Chart;
import org.linaxis.charts.Series;
import org.linaxis.charts.Variable;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.Verdict;
import org.linaxis.sizing.sweep.Input;
import org.linaxis.sizing.sweep.Output;
import org.linaxis.sizing.sweep.Sweep;
import org.linaxis.ui.style.Shown;

/** A sweep's first result as a line, with a dot wherever a rule fails. */
final class SweepChart {
    private SweepChart() {}

    static Chart of(Sweep sweep) {
        Output output = sweep.outputs().get(0);
        Input input = sweep.input();
        Chart chart = Chart.of(
                        output.label(),
                        Variable.of(input.label(), input.unit()),
                        Variable.of(output.label(), output.unit()))
                .with(Series.of(
                        output.label(),
                        Series.Style.LINE,
                        sweep.points().stream().map(SweepChart::point).toList()));
        for (Verdict verdict : List.of(Verdict.WARNING, Verdict.ERROR)) {
            List<Series.Point> failing = sweep.points().stream()
                    .filter(point ->
                            point.verdict() == verdict && point.values().get(0).isPresent())
                    .map(SweepChart::point)
                    .toList();
            if (!failing.isEmpty()) {
                boolean error = verdict == Verdict.ERROR;
                chart = chart.with(
                        Series.of(error ? "A rule gives an error" : "A rule warns", Series.Style.DOTS, failing)
                                .in(error ? Ink.ERROR : Ink.WARNING));
            }
        }
        Optional<Sweep.Point> gap = sweep.points().stream()
                .filter(point -> point.values().get(0).isEmpty())
                .findFirst();
        return gap.map(point ->
                        "No result at " + Shown.text(point.input(), input.unit()) + ". " + Shown.text(point.reason()))
                .map(chart::noting)
                .orElse(chart)
                .in(Shown.units());
    }

    private static Series.Point point(Sweep.Point point) {
        return new Series.Point(point.input(), point.values().get(0).orElse(Double.NaN), Shown.text(point.reason()));
    }
}
