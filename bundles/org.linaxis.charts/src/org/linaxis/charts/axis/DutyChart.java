package org.linaxis.charts.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linaxis.charts.Chart;
import org.linaxis.charts.Series;
import org.linaxis.charts.Variable;
import org.linaxis.engine.Table;
import org.linaxis.engine.runtime.AxisResult;

/** Speed and force through one cycle. */
final class DutyChart {
    private static final String TITLE = "Duty cycle";

    private DutyChart() {}

    static Chart of(AxisResult result) {
        Table phases = result.table("duty.phases").orElseThrow();
        Optional<Table> motion = result.table("duty.motion");
        Table timed = motion.orElse(phases);
        double[] widths = timed.numbers(motion.isPresent() ? "duration" : "share");
        double[] forces = phases.numbers("force");
        Variable speed =
                motion.isPresent() ? Variable.of("Carriage speed", "mm/s") : Variable.of("Screw speed", "1/min");
        List<Series.Point> speeds = motion.isPresent()
                ? steps(timed, widths, timed.numbers("startSpeed"), timed.numbers("endSpeed"))
                : steps(timed, widths, timed.numbers("speed"), timed.numbers("speed"));
        return Chart.of(
                        TITLE,
                        motion.isPresent() ? Variable.of("Time", "s") : Variable.of("Share of the time", "%"),
                        speed.fromZero())
                .withRight(Variable.of("Force on one screw", "N").fromZero())
                .with(Series.of("Speed (left scale)", Series.Style.LINE, speeds))
                .with(Series.of("Force (right scale)", Series.Style.DASHED, steps(timed, widths, forces, forces))
                        .onRight())
                .noting("A positive force pushes the nut toward position 0."
                        + (motion.isPresent() ? " A positive speed moves it away from there." : ""));
    }

    private static List<Series.Point> steps(Table table, double[] widths, double[] from, double[] to) {
        List<Series.Point> points = new ArrayList<>();
        double at = 0;
        for (int row = 0; row < widths.length; row++) {
            points.add(new Series.Point(at, from[row], table.rowLabel(row)));
            at += widths[row];
            points.add(new Series.Point(at, to[row], table.rowLabel(row)));
        }
        return points;
    }
}
