package org.linaxis.drawing.sketch;

import java.util.List;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.view.Posture;
import org.linaxis.engine.parts.ClutchSupportPair;
import org.linaxis.engine.parts.FoldingSupport;
import org.linaxis.engine.parts.HalfSpeedSupportPair;
import org.linaxis.engine.parts.RetractableSupport;
import org.linaxis.engine.parts.RodSupportPair;
import org.linaxis.engine.parts.RopeSupportPair;
import org.linaxis.engine.parts.Support;
import org.linaxis.kinds.Sizes;

/** The supports of the screw, with the rods, ropes, pulleys and stops that move them. */
final class SupportSymbol {
    static final double COLLAR = 0.85;

    private static final Pen LINK = Pen.line(Ink.ROD, 1);

    private final Subject subject;
    private final Support support;
    private final Pencil pencil;
    private final Sheet sheet;
    private final double half;

    /** The v of its rod or rope: each pair has its own. */
    private final double level;

    SupportSymbol(Subject subject, Support support, Pencil blank, int index) {
        this.subject = subject;
        this.support = support;
        pencil = blank.of(support);
        sheet = pencil.sheet();
        half = Sizes.clamp(Sizes.positive(support, Support.WIDTH, 0) * sheet.zoom() / 2, 0.25 * pencil.unit(), 500);
        level = 1.1 + 0.22 * (index % 3);
    }

    /** What joins the supports; it passes behind the carriage. */
    void links() {
        List<Posture.Seat> seats = subject.posture().seats(support);
        if (seats.size() != 2) {
            return;
        }
        double left = sheet.u(seats.get(0).position());
        double right = sheet.u(seats.get(1).position());
        if (support instanceof RodSupportPair) {
            pencil.line(Pen.line(Ink.ROD, 2.2), left, level, right, level);
            pencil.spot(Spot.Role.LABEL, left, level, right, level);
        } else if (support instanceof RopeSupportPair pair) {
            seats.forEach(seat -> rope(seat.position(), Sizes.positive(pair, RopeSupportPair.ROPE_LENGTH, 1)));
        } else if (support instanceof HalfSpeedSupportPair) {
            // A belt round a pulley on each support, tied to the frame and to the carriage, halves the speed.
            pencil.lines(LINK, List.of(new double[] {left, level - 0.14, right, level - 0.14}, new double[] {
                left, level + 0.14, right, level + 0.14
            }));
        } else if (support instanceof ClutchSupportPair pair) {
            stop(Sizes.of(pair, ClutchSupportPair.LEFT_STOP, 0), -1);
            stop(Sizes.of(pair, ClutchSupportPair.RIGHT_STOP, subject.lengths().screw()), 1);
        }
    }

    private void rope(double position, double length) {
        double slack = Sizes.clamp(1 - Math.abs(position - subject.posture().nut()) / length, 0, 1);
        double from = sheet.u(position);
        double to = sheet.u(subject.posture().nut());
        int steps = 16;
        double[] points = new double[2 * steps + 2];
        for (int i = 0; i <= steps; i++) {
            double share = (double) i / steps;
            points[2 * i] = from + share * (to - from);
            points[2 * i + 1] = level + 4 * share * (1 - share) * Math.sqrt(slack) * (SideView.BED - 0.2 - level);
        }
        pencil.line(Pen.line(Ink.ROD, 1.3), points);
    }

    private void stop(double position, int side) {
        double u = sheet.u(position) + side * (half + 2);
        pencil.polygon(Pen.body(Ink.SUPPORT), u, SideView.BED, u, 1.5, u + side * 0.45 * pencil.unit(), SideView.BED);
    }

    void bodies() {
        for (Posture.Seat seat : subject.posture().seats(support)) {
            double u = sheet.u(seat.position());
            if (support instanceof RetractableSupport) {
                retractable(u, seat.away());
            } else if (support instanceof FoldingSupport) {
                folding(u, seat);
            } else {
                sliding(u);
            }
            pencil.spot(
                    seat.left() ? Spot.Role.LEFT_SUPPORT : Spot.Role.PART,
                    u - half,
                    seat.away() ? 1.1 : -COLLAR,
                    u + half,
                    SideView.BED);
        }
    }

    private void sliding(double u) {
        double stem = Math.min(half, 0.13 * pencil.unit());
        pencil.rectangle(Pen.body(Ink.SUPPORT), u - stem, COLLAR, u + stem, SideView.BED);
        pencil.block(Pen.body(Ink.SUPPORT), u - half - 2, SideView.BED - 0.42, u + half + 2, SideView.BED - 0.08);
        collar(u);
        if (support instanceof HalfSpeedSupportPair) {
            pencil.circle(Pen.body(Ink.PAPER), u, level, 0.2);
        } else if (support instanceof ClutchSupportPair) {
            pencil.lines(Pen.DETAIL, List.of(new double[] {u - half, -0.5, u + half, 0.5}, new double[] {
                u - half, 0.5, u + half, -0.5
            }));
        }
    }

    private void retractable(double u, boolean away) {
        double piston = 0.08 * pencil.unit();
        if (away) {
            pencil.rectangle(Pen.HIDDEN, u - half, -COLLAR, u + half, COLLAR);
            pencil.block(Pen.body(Ink.SUPPORT), u - half, 1.25, u + half, 1.6);
        } else {
            pencil.rectangle(Pen.body(Ink.STEEL_LIGHT), u - piston, COLLAR, u + piston, 1.6);
            collar(u);
        }
        pencil.rectangle(Pen.body(Ink.SUPPORT), u - 0.3 * pencil.unit(), 1.6, u + 0.3 * pencil.unit(), SideView.BED);
    }

    private void folding(double u, Posture.Seat seat) {
        double hinge = SideView.BED - 0.25;
        if (seat.away()) {
            double tip = u
                    + Math.copySign(
                            1.3 * pencil.unit(),
                            seat.position() - subject.posture().nut());
            pencil.rectangle(Pen.HIDDEN, u - half, -COLLAR, u + half, COLLAR);
            pencil.line(Pen.line(Ink.ROD, 2.6), u, hinge, tip, hinge - 0.3);
            pencil.block(
                    Pen.body(Ink.SUPPORT),
                    tip - 0.4 * pencil.unit(),
                    hinge - 0.55,
                    tip + 0.4 * pencil.unit(),
                    hinge - 0.05);
        } else {
            pencil.line(Pen.line(Ink.ROD, 2.6), u, hinge, u, COLLAR);
            collar(u);
        }
        pencil.polygon(Pen.body(Ink.SUPPORT), new double[] {
            u, hinge - 0.1, u + 0.4 * pencil.unit(), SideView.BED, u - 0.4 * pencil.unit(), SideView.BED
        });
        pencil.circle(Pen.body(Ink.PAPER), u, hinge, 0.15);
    }

    /** The ring round the screw, or for a cradle its lower half. */
    private void collar(double u) {
        boolean cradle = support.cradle();
        pencil.block(Pen.body(Ink.SUPPORT), u - half, cradle ? 0.15 : -COLLAR, u + half, COLLAR);
        pencil.line(Pen.DETAIL, u - half, 0.5, u + half, 0.5);
        if (!cradle) {
            pencil.line(Pen.DETAIL, u - half, -0.5, u + half, -0.5);
        }
    }
}
