package org.linaxis.drawing.sketch;

import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.PreloadMethod;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.Sizes;

/** The nut with its flange. A ball nut shows its balls, a sliding nut its thread, and a double nut its spacer. */
final class NutSymbol {
    private NutSymbol() {}

    /** The radius of its body, in screw diameters. */
    static double radius(Nut nut, Lengths lengths) {
        return Sizes.clamp(
                Sizes.positive(nut, Nut.OUTER_DIAMETER, 1.8 * lengths.diameter()) / lengths.diameter() / 2, 0.8, 1);
    }

    /** Half its length in pixels. */
    static double half(Sheet sheet, Lengths lengths) {
        return Sizes.clamp(lengths.nut() * sheet.zoom() / 2, 6, 3000);
    }

    static void draw(Pencil pencil, Nut nut, Lengths lengths, double u) {
        double half = half(pencil.sheet(), lengths);
        double radius = radius(nut, lengths);
        double flange = Math.min(0.3 * pencil.unit(), 0.4 * half);
        pencil.block(Pen.body(Ink.BRASS), u - half, -radius, u + half, radius);
        pencil.rectangle(Pen.body(Ink.BRASS), u - half, -radius - 0.25, u - half + flange, radius + 0.25);
        double from = u - half + flange + 1;
        double room = u + half - 1 - from;
        int count = pencil.unit() < 13 ? 0 : (int) Math.min(12, room / (0.4 * pencil.unit()));
        for (int side = -1; side <= 1; side += 2) {
            pencil.line(Pen.DETAIL, u - half + flange, side * 0.5, u + half, side * 0.5);
            for (int i = 0; i < count; i++) {
                double centre = from + (i + 0.5) * room / count;
                double tooth = 0.3 * room / count;
                if (nut instanceof BallNut) {
                    pencil.circle(new Pen(Ink.LINE, Ink.STEEL_LIGHT, 0.6, Pen.Dash.SOLID), centre, side * 0.5, 0.13);
                } else {
                    pencil.line(Pen.DETAIL, new double[] {
                        centre - tooth,
                        side * 0.5,
                        centre - tooth / 2,
                        side * 0.35,
                        centre + tooth / 2,
                        side * 0.35,
                        centre + tooth,
                        side * 0.5
                    });
                }
            }
        }
        if (nut instanceof BallNut rolling && rolling.preloadMethod() == PreloadMethod.SPACER) {
            pencil.rectangle(Pen.body(Ink.STEEL_DARK), u + flange / 2 - 1, -radius, u + flange / 2 + 1, radius);
        }
        pencil.spot(Spot.Role.CARRIAGE, u - half, -radius, u + half, radius);
    }
}
