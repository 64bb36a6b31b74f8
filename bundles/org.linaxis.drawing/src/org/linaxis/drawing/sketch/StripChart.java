package org.linaxis.drawing.sketch;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Lettering;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.view.Strip;
import org.linaxis.engine.Table;
import org.linaxis.engine.units.Numbers;
import org.linaxis.kinds.Sizes;

/** A result along the stroke, on the drawing's length scale, against what the duty asks. */
final class StripChart {
    /** A curve that climbs beyond this many times its worst value, as near a bearing, is cut off. */
    private static final double HEADROOM = 4;

    private final Subject subject;
    private final Sheet sheet;
    private final Pencil pencil;
    private final Strip strip;
    private final double near;
    private final double far;
    private double top = 1;

    /** The curves, which notes keep clear of. */
    private List<Series> drawn = List.of();

    /** It lies between two v. */
    StripChart(Subject subject, Sheet sheet, double near, double far) {
        this.subject = subject;
        this.sheet = sheet;
        this.near = near;
        this.far = far;
        pencil = sheet.pencil("", 0);
        strip = subject.view().strip();
    }

    static Optional<Table> table(Subject subject) {
        return subject.checked()
                .flatMap(result -> result.table(subject.view().strip().table()))
                .filter(table -> table.rowCount() > 0);
    }

    void draw() {
        double from = sheet.u(subject.lengths().strokeStart());
        double to = sheet.u(subject.lengths().strokeEnd());
        pencil.rectangle(new Pen(Ink.GRID, Ink.PANEL, 1, Pen.Dash.SOLID), from, near, to, far);
        pencil.spot(Spot.Role.STRIP, from, near, to, far);
        Optional<Table> table = table(subject);
        String unit = table.stream()
                .flatMap(found -> found.columns().stream())
                .filter(column -> column.name().equals("value"))
                .map(Table.Column::unit)
                .findFirst()
                .orElse("");
        heading(sheet.units().unit(unit), from, to);
        if (table.isPresent()) {
            plot(table.get(), unit, from, to);
        } else {
            sheet.label(
                    "",
                    subject.view().strip() == Strip.GUIDE_DEFLECTION
                            ? "Only for shafts on end holders"
                            : "Not calculated",
                    Lettering.SMALL,
                    Ink.NONE,
                    (Math.max(from, sheet.first()) + Math.min(to, sheet.last())) / 2,
                    (near + far) / 2);
        }
    }

    private void heading(String unit, double from, double to) {
        if (sheet.upright()) {
            // Two lines above the strip, whichever end of the stroke is up.
            double up = -sheet.y(1, 0);
            double line = Lettering.STRONG.height();
            double u = Sizes.clamp((up > 0 ? to : from) + up * line, sheet.first() + 2 * line, sheet.last() - 2 * line);
            sheet.label("", strip.label(), Lettering.STRONG, Ink.PAPER, u + up * line, (near + far) / 2);
            sheet.label("", unit, Lettering.SMALL, Ink.PAPER, u, (near + far) / 2);
        } else {
            String text = strip.label() + (unit.isEmpty() ? "" : ", " + unit);
            double half = sheet.along(text, Lettering.STRONG) / 2;
            sheet.label(
                    "",
                    text,
                    Lettering.STRONG,
                    Ink.PAPER,
                    Sizes.clamp(from + half, sheet.first() + half + 6, sheet.last() - half - 6),
                    near - 9);
        }
    }

    private void plot(Table table, String unit, double from, double to) {
        Series value = new Series(table.numbers("position"), shown(table.numbers("value"), unit));
        boolean asked =
                table.columns().stream().anyMatch(column -> column.name().equals("demand"));
        Series demand = new Series(
                value.positions(), asked ? shown(table.numbers("demand"), unit) : new double[table.rowCount()]);
        int worst = value.worst(demand, strip.ceiling(), namedPositions());
        double reach = Math.max(value.values()[worst], demand.values()[worst]);
        top = Math.max(1e-9, 1.18 * Math.max(reach, Math.min(value.greatest(), HEADROOM * reach)));
        boolean fails = asked
                && (strip.ceiling()
                        ? value.values()[worst] > demand.values()[worst]
                        : value.values()[worst] < demand.values()[worst]);
        drawn = asked ? List.of(value, demand) : List.of(value);
        double[] samples = samples(value, from, to);
        if (samples.length > 1) {
            pencil.polygon(Pen.fill(Ink.ACCENT_TINT), band(samples, value::at, position -> 0));
            if (fails) {
                pencil.polygon(
                        Pen.fill(Ink.ERROR_TINT),
                        band(
                                samples,
                                demand::at,
                                position -> strip.ceiling()
                                        ? Math.max(value.at(position), demand.at(position))
                                        : Math.min(value.at(position), demand.at(position))));
            }
            pencil.lines(
                    Pen.line(Ink.GRID, 0.7),
                    ticks().mapToObj(tick -> new double[] {from, v(tick), to, v(tick)})
                            .toList());
            if (asked) {
                pencil.line(Pen.line(Ink.LINE, 1).dashed(Pen.Dash.HIDDEN), curve(samples, demand::at));
            }
            pencil.line(Pen.line(Ink.ACCENT, 1.8), curve(samples, value::at));
        }
        double nut = subject.posture().nut();
        pencil.line(Pen.line(Ink.ACCENT, 0.7), sheet.u(nut), near, sheet.u(nut), far);
        pencil.circle(Pen.fill(Ink.ACCENT), sheet.u(nut), v(value.at(nut)), 2.6);
        worstPoint(
                value.positions()[worst], value.values()[worst], sheet.units().unit(unit), fails);
        if (asked) {
            demandNote(demand, Math.max(from, sheet.first()), Math.min(to, sheet.last()));
        }
        if (Math.abs(nut - value.positions()[worst]) >= 1) {
            note(Numbers.format(value.at(nut)), Lettering.SMALL.in(Ink.ACCENT), sheet.u(nut), v(value.at(nut)));
        }
        ticks().forEach(tick -> tickLabel(tick, from, to));
    }

    private double[] shown(double[] values, String unit) {
        return DoubleStream.of(values)
                .map(value -> sheet.units().shown(value, unit))
                .toArray();
    }

    private void demandNote(Series demand, double from, double to) {
        for (double share : new double[] {0.7, 0.4, 0, 1}) {
            double u = from + share * (to - from);
            double asked = demand.at(sheet.position(u));
            if (note((strip.ceiling() ? "limit " : "needed ") + Numbers.format(asked), Lettering.SMALL, u, v(asked))) {
                return;
            }
        }
    }

    private List<Double> namedPositions() {
        return subject.checked().stream()
                .flatMap(result -> result.findings().stream())
                .filter(finding -> finding.rule().id().equals(strip.rule()))
                .flatMapToDouble(finding -> finding.position().stream())
                .boxed()
                .toList();
    }

    private void worstPoint(double position, double value, String unit, boolean fails) {
        Ink ink = fails ? Ink.ERROR : Ink.TEXT;
        double u = sheet.u(position);
        double v = v(value);
        pencil.polygon(new Pen(Ink.PAPER, ink, 1, Pen.Dash.SOLID), u - 5.5, v, u, v - 5.5, u + 5.5, v, u, v + 5.5);
        String where = " at " + sheet.units().text(subject.rounded(position));
        note(
                sheet.upright() ? Numbers.format(value) + where : "worst " + Numbers.format(value, unit) + where,
                Lettering.STRONG.in(ink),
                u,
                v);
    }

    /** Writes beside a point, on the first side that is free and inside the strip, and says whether there was one. */
    private boolean note(String text, Lettering lettering, double u, double v) {
        double du = sheet.along(text, lettering) / 2 + 6;
        double dv = sheet.across(text, lettering) / 2 + 3;
        int inward = sheet.position(u)
                        < (subject.lengths().strokeStart() + subject.lengths().strokeEnd()) / 2
                ? 1
                : -1;
        int away = strip.ceiling() == sheet.upright() ? 1 : -1;
        for (boolean mayCross : new boolean[] {false, true}) {
            for (int[] side : new int[][] {{inward, away}, {inward, -away}, {-inward, away}, {-inward, -away}}) {
                double centre = Sizes.clamp(v + side[1] * dv, near + dv - 2, far - dv + 2);
                boolean clear = Math.abs(centre - v) > dv - 2.5 && isClear(u + side[0] * du, centre, du - 6, dv - 4);
                if (sheet.inSight(u)
                        && (clear || mayCross)
                        && sheet.label(
                                        "",
                                        text,
                                        lettering,
                                        clear ? Ink.NONE : ground(u + side[0] * du, centre),
                                        u + side[0] * du,
                                        centre)
                                .isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The colour of the strip at a point. */
    private Ink ground(double u, double v) {
        double curve = v(drawn.get(0).at(sheet.position(u)));
        return v > curve != sheet.upright() ? Ink.ACCENT_TINT : Ink.PANEL;
    }

    /** Whether neither a curve nor the carriage's line runs through a box, given by its middle and half its size. */
    private boolean isClear(double u, double v, double du, double dv) {
        return Math.abs(sheet.u(subject.posture().nut()) - u) > du
                && drawn.stream().allMatch(series -> {
                    DoubleSummaryStatistics heights = IntStream.rangeClosed(-4, 4)
                            .mapToDouble(i -> v(series.at(sheet.position(u + i * du / 4))))
                            .summaryStatistics();
                    return heights.getMin() > v + dv || heights.getMax() < v - dv;
                });
    }

    private void tickLabel(double tick, double from, double to) {
        String text = Numbers.format(tick);
        double half = sheet.along(text, Lettering.SMALL) / 2;
        double u = sheet.y(1, 0) > 0 && sheet.upright() ? to + half + 5 : from - half - 5;
        sheet.label(
                "",
                text,
                Lettering.SMALL,
                Ink.NONE,
                Sizes.clamp(u, sheet.first() + half + 3, sheet.last() - half - 3),
                v(tick));
    }

    /** Zero and two to four round values. */
    private DoubleStream ticks() {
        double decade = Math.pow(10, Math.floor(Math.log10(top / 3)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(size -> top / size < (far - near < 90 ? 3 : 4.5))
                .findFirst()
                .orElse(top);
        return IntStream.rangeClosed(0, (int) (top / step)).mapToDouble(i -> i * step);
    }

    /** The positions in sight at which the curve has a corner, or leaves the strip. */
    private double[] samples(Series series, double from, double to) {
        double first = sheet.position(Math.max(from, sheet.first()));
        double last = sheet.position(Math.min(to, sheet.last()));
        int steps = 160;
        DoubleStream even = IntStream.rangeClosed(0, steps).mapToDouble(i -> first + (last - first) * i / steps);
        return first >= last
                ? new double[0]
                : DoubleStream.concat(
                                even,
                                Arrays.stream(series.positions())
                                        .filter(position -> first < position && position < last))
                        .sorted()
                        .toArray();
    }

    private double[] curve(double[] samples, DoubleUnaryOperator value) {
        return Arrays.stream(samples)
                .flatMap(position -> DoubleStream.of(sheet.u(position), v(value.applyAsDouble(position))))
                .toArray();
    }

    private double[] band(double[] samples, DoubleUnaryOperator one, DoubleUnaryOperator other) {
        double[] back = IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[samples.length - 1 - i])
                .toArray();
        return DoubleStream.concat(Arrays.stream(curve(samples, one)), Arrays.stream(curve(back, other)))
                .toArray();
    }

    /** Values rise upward, or beside an upright axis to the right. */
    private double v(double value) {
        double share = Sizes.clamp(value / top, 0, 1);
        return sheet.upright() ? near + share * (far - near) : far - share * (far - near);
    }
}
