package org.linaxis.charts.axis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linaxis.charts.Chart;
import org.linaxis.charts.Series;
import org.linaxis.charts.Variable;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Table;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.TrapezoidalScrew;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.units.Numbers;
import org.linaxis.mechanics.thread.SlidingThread;

/** What friction does to a sliding thread, and to a jack that is built on one. */
final class ThreadCharts {
    private static final Variable FRICTION = Variable.of("Coefficient of friction in the thread", "");
    private static final String JACK = "jack.friction";
    private static final double WIDEST_ANGLE = 45;
    private static final int STEPS = 180;

    private ThreadCharts() {}

    static Chart efficiency(AxisResult result) {
        double own = result.value("thread.leadAngle").orElseThrow().value();
        double friction = friction(result).orElseThrow();
        double flanks = Math.toRadians(
                ((TrapezoidalScrew) result.axis().screw()).threadAngle().value());
        double[] angles = IntStream.rangeClosed(1, STEPS)
                .mapToDouble(i -> i * Math.max(WIDEST_ANGLE, own) / STEPS)
                .toArray();
        // On a pitch diameter of 1 the lead is π·tan λ.
        List<SlidingThread> threads = DoubleStream.of(angles)
                .mapToObj(angle -> new SlidingThread(1, Math.PI * Math.tan(Math.toRadians(angle)), flanks, friction))
                .toList();
        double efficiency =
                100 * result.value("thread.efficiency").orElseThrow().value();
        return Chart.of(
                        "Efficiency against lead angle",
                        Variable.of("Lead angle", "°").fromZero(),
                        Variable.of("Efficiency", "%").fromZero())
                .with(Series.line(
                        "Screw drives (raising)",
                        angles,
                        threads.stream()
                                .mapToDouble(thread -> thread.jams() ? 0 : 100 * thread.efficiency())
                                .toArray()))
                .with(Series.line(
                        "Load drives (lowering)",
                        angles,
                        threads.stream()
                                .mapToDouble(thread -> 100 * thread.backEfficiency())
                                .toArray()))
                .with(Series.mark("This screw: " + Numbers.format(efficiency, "%"), own, efficiency))
                .noting("With a running friction of " + Numbers.format(friction)
                        + " and no collar. The thread locks where the load's efficiency is zero.");
    }

    static Chart jackLoad(AxisResult result, UnitSystem units) {
        Table table = result.table(JACK).orElseThrow();
        Chart chart = Chart.of(
                        "Jack load against friction",
                        FRICTION,
                        Variable.of("Load", "N").fromZero())
                .with(Columns.line(table, "friction", "load"))
                .noting("Straight lines join the rows of the jack's table; between them the load is lower.");
        return marked(chart, result, units, "jack.load");
    }

    static Chart jackForces(AxisResult result, UnitSystem units) {
        Table table = result.table(JACK).orElseThrow();
        Chart chart = Chart.of(
                        "Hand force for raising and lowering",
                        FRICTION,
                        Variable.of("Hand force", "N").fromZero())
                .with(Columns.line(table, "friction", "raiseForce"))
                .with(Columns.line(table, "friction", "lowerForce"))
                .noting("Below zero the load runs down by itself, and the hand has to hold it back.");
        return marked(chart, result, units, "jack.raiseForce", "jack.lowerForce");
    }

    private static Chart marked(Chart chart, AxisResult result, UnitSystem units, String... ids) {
        List<Figure> figures =
                Stream.of(ids).flatMap(id -> result.value(id).stream()).toList();
        Optional<Double> friction = friction(result);
        if (friction.isEmpty() || figures.isEmpty()) {
            return chart;
        }
        String name = "This jack: " + figures.stream().map(units::text).collect(Collectors.joining(" and "));
        return chart.with(Series.of(
                        name,
                        Series.Style.MARKS,
                        figures.stream()
                                .map(figure -> new Series.Point(friction.get(), figure.value(), figure.label()))
                                .toList())
                .in(Ink.LINE));
    }

    /** The coefficient that the engine took, whether the nut gives it or its material does. */
    private static Optional<Double> friction(AxisResult result) {
        return result.value("thread.frictionAngle").stream()
                .flatMap(angle -> angle.inputs().stream())
                .filter(term -> term.symbol().equals("μ"))
                .map(term -> term.figure().value())
                .findFirst();
    }
}
