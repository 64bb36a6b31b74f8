package org.linaxis.drawing.sketch;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.LimitSwitch;
import org.linaxis.engine.parts.ProfileRailGuide;
import org.linaxis.engine.parts.Support;
import org.linaxis.kinds.Sizes;

/** The axis from the side. Sizes across it are in screw diameters, from the screw's centre line toward the bed. */
final class SideView {
    static final double BED = 2.3;

    private static final double TABLE_TOP = -1.75;
    private static final double TABLE_BOTTOM = -1.35;
    private static final double RAIL = 1.95;

    private final Subject subject;
    private final Axis axis;
    private final Sheet sheet;
    private final Pencil blank;
    private final Callouts callouts;
    private final double nut;

    SideView(Subject subject, Pencil blank, Callouts callouts) {
        this.subject = subject;
        this.blank = blank;
        this.callouts = callouts;
        axis = subject.axis();
        sheet = blank.sheet();
        nut = sheet.u(subject.posture().nut());
    }

    /** How far it reaches above the screw's line. */
    static double above(Subject subject) {
        return Math.max(0.2 - TABLE_TOP, DriveSymbol.height(subject));
    }

    /** How far it reaches below the screw's line. */
    static double below(Subject subject) {
        return BED + (subject.axis().limitSwitches().isEmpty() ? 0.4 : 0.85);
    }

    void draw() {
        List<Support> supports = axis.supports();
        List<SupportSymbol> symbols = IntStream.range(0, supports.size())
                .mapToObj(i -> new SupportSymbol(subject, supports.get(i), blank, i))
                .toList();
        bed();
        axis.optionalGuide().ifPresent(this::rail);
        symbols.forEach(SupportSymbol::links);
        axis.optionalCarriage().ifPresent(this::carriage);
        axis.optionalGuide()
                .ifPresent(guide -> GuideLayout.of(guide, subject.lengths())
                        .blocks(blank.of(guide).shifted(1.87), subject.posture().nut(), 0.27));
        ScrewSymbol.draw(subject, blank, true);
        axis.bearings().forEach(this::bearing);
        symbols.forEach(SupportSymbol::bodies);
        axis.optionalNut().ifPresent(part -> {
            NutSymbol.draw(blank.of(part), part, subject.lengths(), nut);
            callouts.add(
                    part,
                    nut + 0.4 * NutSymbol.half(sheet, subject.lengths()),
                    blank.at(-NutSymbol.radius(part, subject.lengths())));
        });
        new DriveSymbol(subject, blank, callouts).draw();
        axis.limitSwitches().forEach(this::limitSwitch);
        blank.line(
                Pen.CENTRE,
                sheet.u(0) - blank.unit(),
                0,
                sheet.u(subject.lengths().screw()) + blank.unit(),
                0);
        supports.forEach(this::name);
        axis.optionalScrew().ifPresent(screw -> callouts.add(screw, barestPlace(), blank.at(-0.45)));
    }

    private void bed() {
        double margin = 0.95 * blank.unit();
        if (axis.hasGuide()
                || !axis.supports().isEmpty()
                || !axis.limitSwitches().isEmpty()) {
            blank.ground(
                    sheet.u(Math.min(0, subject.guideStart())) - margin,
                    sheet.u(Math.max(subject.lengths().screw(), subject.guideEnd())) + margin,
                    BED);
            return;
        }
        for (Bearing bearing : axis.bearings()) {
            double u = sheet.u(Sizes.position(bearing, 0));
            blank.ground(u - margin, u + margin, BED);
        }
    }

    private void rail(Guide guide) {
        Pencil pencil = blank.of(guide);
        double from = sheet.u(subject.guideStart());
        double to = sheet.u(subject.guideEnd());
        if (guide instanceof ProfileRailGuide) {
            pencil.rectangle(Pen.body(Ink.STEEL_LIGHT), from, RAIL, to, BED);
            pencil.line(Pen.THIN, from, RAIL + 0.13, to, RAIL + 0.13);
        } else {
            boolean holders = GuideLayout.isOnHolders(guide);
            if (!holders) {
                pencil.rectangle(Pen.body(Ink.STEEL_DARK), from, 2, to, BED);
            }
            pencil.shifted(1.87).cylinder(Ink.STEEL, from, to, 0.14);
            if (holders) {
                pencil.block(Pen.body(Ink.BLOCK), from, 1.6, from + 0.4 * pencil.unit(), BED);
                pencil.block(Pen.body(Ink.BLOCK), to - 0.4 * pencil.unit(), 1.6, to, BED);
            }
        }
        pencil.spot(Spot.Role.PART, from, 1.8, to, BED);
        if (!subject.showsTopView()) {
            callouts.add(guide, callouts.inSight(from, to, 0.8), blank.at(RAIL));
        }
    }

    private void carriage(Carriage carriage) {
        Pencil pencil = blank.of(carriage);
        double nutHalf = NutSymbol.half(sheet, subject.lengths());
        double half = Sizes.clamp(subject.lengths().carriage() * sheet.zoom() / 2, 8, 3000);
        double web = Math.min(half, Math.max(nutHalf + 3, 0.85 * half));
        pencil.rectangle(
                Pen.body(Ink.CARRIAGE), nut - web, TABLE_BOTTOM, nut + web, axis.hasGuide() ? 1.6 : -TABLE_BOTTOM);
        pencil.block(Pen.body(Ink.BLOCK), nut - half, TABLE_TOP, nut + half, TABLE_BOTTOM);
        pencil.spot(Spot.Role.CARRIAGE, nut - half, TABLE_TOP, nut + half, 1.6);
        if (!subject.showsTopView()) {
            callouts.add(carriage, nut - 0.6 * half, blank.at(TABLE_TOP));
        }
    }

    private void bearing(Bearing bearing) {
        double u = sheet.u(Sizes.position(bearing, 0));
        BearingSymbol.side(blank.of(bearing), bearing, u, BED);
        callouts.add(bearing, u, blank.at(-BearingSymbol.HOUSING));
    }

    private void limitSwitch(LimitSwitch part) {
        Pencil pencil = blank.of(part);
        double u = sheet.u(Sizes.position(part, 0));
        double half = 0.4 * pencil.unit();
        pencil.line(Pen.line(Ink.LINE, 1.3), u, BED + 0.2, u, BED - 0.2);
        pencil.circle(Pen.body(Ink.PAPER), u, BED - 0.25, 0.14);
        pencil.block(Pen.body(Ink.SWITCH), u - half, BED + 0.1, u + half, BED + 0.65);
        pencil.line(Pen.DETAIL, u - 0.7 * half, BED + 0.48, u - 0.3 * half, BED + 0.48, u + 0.35 * half, BED + 0.25);
        pencil.line(Pen.DETAIL, u + 0.3 * half, BED + 0.48, u + 0.7 * half, BED + 0.48);
        pencil.spot(Spot.Role.PART, u - half, BED - 0.3, u + half, BED + 0.65);
        if (!subject.showsTopView()) {
            callouts.add(part, u, blank.at(BED - 0.4));
        }
    }

    /** Names a support at whichever of its seats is in sight and furthest from the nut and the ends. */
    private void name(Support support) {
        subject.posture().seats(support).stream()
                .filter(seat -> sheet.inSight(sheet.u(seat.position())))
                .max(Comparator.comparingDouble(seat -> DoubleStream.of(
                                0, subject.posture().nut(), subject.lengths().screw())
                        .map(other -> Math.abs(seat.position() - other))
                        .min()
                        .orElseThrow()))
                .ifPresent(seat -> callouts.add(
                        support,
                        sheet.u(seat.position()),
                        blank.at(seat.away() ? 1.3 : support.cradle() ? 0.2 : -SupportSymbol.COLLAR)));
    }

    /** The middle of the longest stretch of screw in sight that nothing stands on. */
    private double barestPlace() {
        double from = Math.max(sheet.first(), sheet.u(0));
        double to = Math.min(sheet.last(), sheet.u(subject.lengths().screw()));
        double half = subject.lengths().carriage() * sheet.zoom() / 2;
        DoubleStream seats = subject.posture().seats().stream().mapToDouble(seat -> sheet.u(seat.position()));
        double[] stations = DoubleStream.concat(
                        seats,
                        subject.hasMover()
                                ? DoubleStream.of(from, to, nut - half, nut, nut + half)
                                : DoubleStream.of(from, to))
                .map(u -> Sizes.clamp(u, from, to))
                .sorted()
                .toArray();
        int widest = 0;
        for (int i = 1; i + 1 < stations.length; i++) {
            widest = stations[i + 1] - stations[i] > stations[widest + 1] - stations[widest] ? i : widest;
        }
        return (stations[widest] + stations[widest + 1]) / 2;
    }
}
