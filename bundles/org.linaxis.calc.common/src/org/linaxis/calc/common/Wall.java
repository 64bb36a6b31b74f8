package org.linaxis.calc.common;

import org.linaxis.engine.Figure;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Screw;

/**
 * What the nut and the sliding supports run up against at one end: the nearest bearing, or the screw's end.
 *
 * @param part the bearing or the screw
 * @param centre the bearing's centre or the screw's end, in mm
 * @param face the place that they touch
 */
public record Wall(Part part, double centre, Figure face) {
    /** The wall at the left end for a sign of -1, and at the right end for 1. */
    public static Wall toward(Axis axis, int sign) {
        double middle = axis.strokeStart().value() + axis.stroke().value() / 2;
        Screw screw = axis.screw();
        Bearing nearest = null;
        double centre = sign < 0 ? 0 : screw.length().value();
        for (Bearing bearing : axis.bearings()) {
            double position = bearing.position().value();
            if (sign * (position - middle) >= 0 && sign * (centre - position) >= 0) {
                nearest = bearing;
                centre = position;
            }
        }
        if (nearest == null) {
            return new Wall(screw, centre, Inputs.constant("End of the screw", centre, "mm"));
        }
        Figure width = nearest.width();
        Figure face = Figure.of(
                        sign < 0 ? "Face of the left bearing" : "Face of the right bearing",
                        centre - sign * width.value() / 2,
                        "mm")
                .formula(sign < 0 ? "x + b/2" : "x − b/2")
                .with("x", nearest.position())
                .with("b", width);
        return new Wall(nearest, centre, face);
    }

    /** From the centre to the face, in mm. */
    public double depth() {
        return Math.abs(face.value() - centre);
    }
}
