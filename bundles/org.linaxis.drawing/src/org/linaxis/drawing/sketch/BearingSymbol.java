package org.linaxis.drawing.sketch;

import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Fixity;
import org.linaxis.engine.parts.RollingElement;
import org.linaxis.kinds.Sizes;

/**
 * An end bearing in section, on the support symbol of statics: a block clamps the shaft and a triangle lets it tilt; a
 * bearing that does not locate stands on rollers.
 */
final class BearingSymbol {
    static final double HOUSING = 1.1;

    private static final double ROLLER = 0.13;

    private BearingSymbol() {}

    /** Half the housing's width in pixels: to scale where it is known, but never too narrow for its balls. */
    static double halfWidth(Bearing bearing, Pencil pencil) {
        double width =
                Sizes.positive(bearing, Bearing.WIDTH, 0) * pencil.sheet().zoom();
        double symbol = (isFixed(bearing) ? 0.6 : 0.38) * pencil.unit();
        return width == 0 ? symbol : Sizes.clamp(width / 2, symbol - 0.08 * pencil.unit(), 3000);
    }

    static boolean isFixed(Bearing bearing) {
        return bearing.fixity() == Fixity.FIXED;
    }

    /** The bearing on its foot, which stands on the bed. */
    static void side(Pencil pencil, Bearing bearing, double u, double bed) {
        double half = halfWidth(bearing, pencil);
        double foot = Math.max(0.72 * pencil.unit(), isFixed(bearing) ? half + 2 : 0);
        double sole = bearing.locating() ? bed : bed - 2 * ROLLER;
        if (isFixed(bearing)) {
            pencil.rectangle(Pen.body(Ink.STEEL_DARK), u - half, HOUSING, u + half, sole);
            pencil.rectangle(Pen.body(Ink.STEEL_DARK), u - foot, sole - 0.22, u + foot, sole);
        } else {
            pencil.polygon(Pen.body(Ink.STEEL_DARK), u, HOUSING, u + foot, sole, u - foot, sole);
        }
        if (!bearing.locating()) {
            for (int i = -1; i <= 1; i++) {
                pencil.circle(Pen.body(Ink.PAPER), u + 0.7 * i * foot, bed - ROLLER, ROLLER);
            }
        }
        section(pencil, bearing, u);
        if (!isFixed(bearing)) {
            pencil.circle(Pen.body(Ink.PAPER), u, HOUSING + 0.06, ROLLER);
        }
        pencil.spot(Spot.Role.PART, u - half, -HOUSING, u + half, bed);
    }

    static void section(Pencil pencil, Bearing bearing, double u) {
        double half = halfWidth(bearing, pencil);
        double race = Math.min(half - 0.06 * pencil.unit(), (isFixed(bearing) ? 0.5 : 0.28) * pencil.unit());
        double[] rows = isFixed(bearing) ? new double[] {-0.25, 0.25} : new double[] {0};
        boolean rollers = bearing.rollingElement() == RollingElement.ROLLER;
        pencil.block(Pen.body(Ink.STEEL_DARK), u - half, -HOUSING, u + half, HOUSING);
        pencil.cylinder(Ink.STEEL, u - half, u + half, 0.33);
        for (int side = -1; side <= 1; side += 2) {
            pencil.rectangle(
                    new Pen(Ink.LINE, Ink.PAPER, 0.6, Pen.Dash.SOLID), u - race, side * 0.33, u + race, side * 0.89);
            for (double row : rows) {
                double centre = u + row * pencil.unit();
                double radius = 0.16 * pencil.unit();
                if (rollers) {
                    pencil.rectangle(Pen.body(Ink.STEEL), centre - radius, side * 0.45, centre + radius, side * 0.77);
                } else {
                    pencil.circle(Pen.body(Ink.STEEL), centre, side * 0.61, 0.19);
                }
            }
        }
        pencil.spot(Spot.Role.PART, u - half, -HOUSING, u + half, HOUSING);
    }
}
