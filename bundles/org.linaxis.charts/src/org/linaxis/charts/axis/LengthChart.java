package org.linaxis.charts.axis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linaxis.charts.Chart;
import org.linaxis.charts.Series;
import org.linaxis.charts.Variable;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Figure;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.kinds.Kinds;

/** A limit of the shaft against its length, found by checking longer and shorter copies of the axis. */
record LengthChart(Engine engine, Machine machine, AxisResult result, UnitSystem units) {
    /** From half to twice the length. Sixteenths are exact in binary, so a move over the whole stroke stays one. */
    private static final double[] SCALES =
            IntStream.rangeClosed(8, 32).mapToDouble(i -> i / 16.0).toArray();

    /** The mark names the axis's own point. */
    Chart of(String limitId, String scaleName, String demandId, String mark, String caution) {
        Axis axis = result.axis();
        Figure limit = result.value(limitId).orElseThrow();
        double length = axis.screw().length().value();
        double[] lengths = DoubleStream.of(SCALES).map(scale -> scale * length).toArray();
        List<Edit> bare = axis.supports().stream().map(Edit::remove).toList();
        Chart chart = Chart.of(
                        limit.label() + " against length",
                        Variable.of("Length of the screw", "mm"),
                        Variable.of(scaleName, limit.unit()).logarithmic())
                .with(Series.line(bare.isEmpty() ? limit.label() : "With its supports", lengths, sweep(axis, limitId)));
        if (!bare.isEmpty()) {
            chart = chart.with(Series.line("Without supports", lengths, sweep(axis.with(bare), limitId))
                    .in(Ink.THIN));
        }
        Optional<Figure> demand = result.value(demandId).filter(figure -> figure.value() > 0);
        if (demand.isPresent()) {
            double asked = demand.get().value();
            chart = chart.with(Series.dashed(
                            demand.get().label(),
                            new double[] {lengths[0], lengths[lengths.length - 1]},
                            new double[] {asked, asked})
                    .in(Ink.WARNING));
        }
        return chart.with(Series.mark(mark + ": " + units.text(limit), length, limit.value()))
                .noting(
                        "Every distance along the axis is scaled with the screw; the worst position of the carriage counts."
                                + caution
                                + (chart.series().stream()
                                                .flatMap(one -> one.points().stream())
                                                .allMatch(point -> point.y() > 0)
                                        ? ""
                                        : " There is no line where nothing is permissible, or the axis cannot be checked."));
    }

    private double[] sweep(Axis axis, String id) {
        Engine narrow = engine.only(Set.of(id));
        return DoubleStream.of(SCALES)
                .map(scale -> narrow.check(machine, scaled(axis, scale))
                        .value(id)
                        .map(Figure::value)
                        .orElse(Double.NaN))
                .toArray();
    }

    private static Axis scaled(Axis axis, double scale) {
        return axis.with(axis.tree()
                .flatMap(part -> Kinds.of(part).scaled(part, scale).stream())
                .toList());
    }
}
