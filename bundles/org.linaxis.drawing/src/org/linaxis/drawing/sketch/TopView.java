package org.linaxis.drawing.sketch;

import java.util.List;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.view.Posture;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.LimitSwitch;
import org.linaxis.engine.parts.ProfileRailGuide;
import org.linaxis.engine.parts.Support;
import org.linaxis.kinds.Sizes;

/** The rails, blocks and screws from above, seen through the carriage. Sizes across are in half the rail spacing. */
final class TopView {
    /** How far the view reaches on either side of its middle. */
    static final double REACH = 1.4;

    private static final double SCREW = 0.36;

    private final Subject subject;
    private final Axis axis;
    private final Sheet sheet;
    private final Pencil blank;
    private final Callouts callouts;

    TopView(Subject subject, Pencil blank, Callouts callouts) {
        this.subject = subject;
        this.blank = blank;
        this.callouts = callouts;
        axis = subject.axis();
        sheet = blank.sheet();
    }

    void draw() {
        axis.optionalCarriage().ifPresent(this::carriage);
        axis.optionalGuide().ifPresent(this::guide);
        screwLines().forEach(v -> screw(blank.shifted(v).inUnitsOf(SCREW * blank.unit())));
        for (LimitSwitch part : axis.limitSwitches()) {
            double u = sheet.u(Sizes.position(part, 0));
            Pencil pencil = blank.of(part);
            pencil.block(Pen.body(Ink.SWITCH), u - 5, -1.52, u + 5, -1.3);
            pencil.spot(Spot.Role.PART, u - 5, -1.52, u + 5, -1.3);
            callouts.add(part, u, blank.at(-1.52));
        }
    }

    private List<Double> screwLines() {
        double half = Sizes.positive(axis.optionalGuide(), Guide.RAIL_SPACING, Double.NaN) / 2;
        double offset = -axis.optionalCarriage()
                        .map(carriage -> Sizes.of(carriage, Carriage.SCREW_Y, 0))
                        .orElse(0.0)
                / half;
        double middle = Double.isNaN(offset) ? 0 : Sizes.clamp(offset, -0.5, 0.5);
        if (subject.twoScrews()) {
            double apart = Sizes.positive(axis.optionalCarriage(), Carriage.SCREW_SPACING, Double.NaN) / 2 / half;
            double side = Double.isNaN(apart) ? 0.45 : Sizes.clamp(apart, 0.4, 0.52);
            return List.of(-side, side);
        }
        return List.of(middle);
    }

    private void carriage(Carriage carriage) {
        Pencil pencil = blank.of(carriage);
        double half = Sizes.clamp(subject.lengths().carriage() * sheet.zoom() / 2, 8, 3000);
        for (double end :
                new double[] {subject.lengths().strokeStart(), subject.lengths().strokeEnd()}) {
            pencil.rectangle(Pen.THIN.dashed(Pen.Dash.PHANTOM), sheet.u(end) - half, -1.27, sheet.u(end) + half, 1.27);
        }
        double u = sheet.u(subject.posture().nut());
        pencil.block(Pen.body(Ink.CARRIAGE), u - half, -1.27, u + half, 1.27);
        pencil.spot(Spot.Role.CARRIAGE, u - half, -1.27, u + half, 1.27);
        callouts.add(carriage, u, blank.at(-1.27));
    }

    private void guide(Guide guide) {
        GuideLayout layout = GuideLayout.of(guide, subject.lengths());
        double from = sheet.u(subject.guideStart());
        double to = sheet.u(subject.guideEnd());
        List<Double> rails = layout.rails() == 1 ? List.of(-1.0) : GuideLayout.spread(layout.rails(), 2);
        double slim = Math.min(1, 4.0 / rails.size());
        for (double v : rails) {
            Pencil pencil = blank.of(guide).shifted(v);
            if (guide instanceof ProfileRailGuide) {
                pencil.rectangle(Pen.body(Ink.STEEL_LIGHT), from, -0.09 * slim, to, 0.09 * slim);
                pencil.line(Pen.line(Ink.THIN, 1.4).dashed(Pen.Dash.BOLTS), from + 6, 0, to - 2, 0);
            } else if (GuideLayout.isOnHolders(guide)) {
                pencil.cylinder(Ink.STEEL, from, to, 0.08 * slim);
                pencil.block(Pen.body(Ink.BLOCK), from, -0.22 * slim, from + 8, 0.22 * slim);
                pencil.block(Pen.body(Ink.BLOCK), to - 8, -0.22 * slim, to, 0.22 * slim);
            } else {
                pencil.rectangle(Pen.body(Ink.STEEL_DARK), from, -0.15 * slim, to, 0.15 * slim);
                pencil.cylinder(Ink.STEEL, from, to, 0.08 * slim);
            }
            pencil.spot(Spot.Role.PART, from, -0.1, to, 0.1);
            layout.blocks(pencil, subject.posture().nut(), 0.2 * slim);
        }
        boolean nutAtLeft = subject.posture().nut() < (subject.guideStart() + subject.guideEnd()) / 2;
        callouts.add(guide, callouts.inSight(from, to, nutAtLeft ? 0.68 : 0.32), blank.at(-1.05));
    }

    private void screw(Pencil pencil) {
        ScrewSymbol.draw(subject, pencil, false);
        for (Bearing bearing : axis.bearings()) {
            double u = sheet.u(Sizes.position(bearing, 0));
            double half = BearingSymbol.halfWidth(bearing, pencil);
            pencil.of(bearing).block(Pen.body(Ink.STEEL_DARK), u - half, -1.05, u + half, 1.05);
            pencil.of(bearing).spot(Spot.Role.PART, u - half, -1.05, u + half, 1.05);
        }
        for (Support support : axis.supports()) {
            double half = Sizes.clamp(Sizes.positive(support, Support.WIDTH, 0) * sheet.zoom() / 2, 3, 500);
            for (Posture.Seat seat : subject.posture().seats(support)) {
                double u = sheet.u(seat.position());
                pencil.of(support).block(seat.away() ? Pen.HIDDEN : Pen.body(Ink.SUPPORT), u - half, -1, u + half, 1);
                pencil.of(support)
                        .spot(seat.left() ? Spot.Role.LEFT_SUPPORT : Spot.Role.PART, u - half, -1, u + half, 1);
            }
        }
        axis.optionalNut()
                .ifPresent(nut -> NutSymbol.draw(
                        pencil.of(nut),
                        nut,
                        subject.lengths(),
                        sheet.u(subject.posture().nut())));
    }
}
