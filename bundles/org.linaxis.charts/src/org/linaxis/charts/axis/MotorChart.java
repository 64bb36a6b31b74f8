package org.linaxis.charts.axis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linaxis.charts.Chart;
import org.linaxis.charts.Series;
import org.linaxis.charts.Variable;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Table;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.CurvePoint;
import org.linaxis.engine.parts.Drive;
import org.linaxis.engine.parts.Motor;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.units.Numbers;

/** The motor's torque against its speed, with what each phase asks of it. */
final class MotorChart {
    private static final String USE = "motor.torqueUse";

    private MotorChart() {}

    static Chart of(Engine engine, AxisResult result, UnitSystem units) {
        Table table = result.table("drive.points").orElseThrow();
        List<Series.Point> points = IntStream.range(0, table.rowCount())
                .mapToObj(row ->
                        new Series.Point(table.number(row, "speed"), table.number(row, "torque"), table.rowLabel(row)))
                .toList();
        double fastest = points.stream().mapToDouble(Series.Point::x).max().orElse(0);
        Chart chart = Chart.of(
                "Motor curve and operating points",
                Variable.of("Motor speed", "1/min").fromZero(),
                Variable.of("Torque", "N·m").fromZero());
        Optional<Motor> motor = result.axis().optionalDrive().flatMap(Drive::optionalMotor);
        double use = result.limits()
                .figure(Objects.requireNonNull(engine.limits().get(USE)))
                .value();
        if (motor.isPresent()) {
            chart = withCurve(
                    chart,
                    "Peak torque",
                    curve(motor.get(), Motor.PEAK_TORQUE, CurvePoint.PEAK_TORQUE, fastest),
                    use,
                    Ink.ACCENT);
            chart = withCurve(
                    chart,
                    "Continuous torque",
                    curve(motor.get(), Motor.CONTINUOUS_TORQUE, CurvePoint.CONTINUOUS_TORQUE, fastest),
                    use,
                    Ink.ROD);
        }
        String note = chart.series().isEmpty()
                ? "No motor's torque is given."
                : "Dashed below each curve: the " + Numbers.format(100 * use, "%") + " of it that may be used.";
        Optional<Figure> rms = result.value("drive.rmsTorque");
        if (rms.isPresent()) {
            double torque = rms.get().value();
            chart = chart.with(Series.line(
                            "RMS " + units.text(rms.get()), new double[] {0, fastest}, new double[] {torque, torque})
                    .in(Ink.WARNING));
        }
        boolean steady = result.table("duty.motion").isEmpty();
        return chart.with(
                        Series.of("Operating points", Series.Style.DOTS, points).in(Ink.LINE))
                .noting(note
                        + (steady
                                ? " A load spectrum has no accelerations, so the points leave their torque out."
                                : ""));
    }

    private static Chart withCurve(Chart chart, String name, List<Series.Point> curve, double use, Ink ink) {
        List<Series.Point> usable = curve.stream()
                .map(point -> new Series.Point(point.x(), use * point.y(), "Usable"))
                .toList();
        return curve.isEmpty()
                ? chart
                : chart.with(Series.of(name, Series.Style.LINE, curve).in(ink))
                        .with(Series.of("", Series.Style.DASHED, usable).in(ink));
    }

    /** The points of the curve, or else the rated figure up to the motor's greatest speed. */
    private static List<Series.Point> curve(
            Motor motor, AttributeKey<Motor, Double> rated, AttributeKey<CurvePoint, Double> torque, double fastest) {
        List<Series.Point> points = motor.curve().stream()
                .filter(point -> point.hasSpeed() && torque.isSet(point))
                .map(point -> new Series.Point(
                        point.speed().value(), torque.figure(point).value(), ""))
                .toList();
        if (!points.isEmpty() || !rated.isSet(motor)) {
            return points;
        }
        double end = motor.hasMaxSpeed() ? motor.maxSpeed().value() : fastest;
        double level = rated.figure(motor).value();
        return List.of(new Series.Point(0, level, ""), new Series.Point(end, level, ""));
    }
}
