package org.linaxis.kinds;

import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.Screw;

/** The main lengths of an axis in mm, with stand-ins for those that it lacks, so that there is always something to draw. */
public record Lengths(
        double screw, double diameter, double strokeStart, double strokeEnd, double nut, double carriage) {
    public static Lengths of(Axis axis) {
        double reach = Sizes.of(axis, Axis.STROKE_START, 0) + Sizes.positive(axis, Axis.STROKE, 0);
        for (Bearing bearing : axis.bearings()) {
            reach = Math.max(reach, Sizes.position(bearing, 0));
        }
        double screw = Sizes.positive(axis.optionalScrew(), Screw.LENGTH, reach >= 1 ? reach : 1000);
        double diameter = Sizes.positive(axis.optionalScrew(), Screw.NOMINAL_DIAMETER, screw / 30);
        double stroke = Math.max(0, Sizes.of(axis, Axis.STROKE, Double.NaN));
        double start = Sizes.of(
                axis, Axis.STROKE_START, Double.isNaN(stroke) ? 0.15 * screw : Math.max(0, (screw - stroke) / 2));
        double end = Double.isNaN(stroke) ? Math.max(start, 0.85 * screw) : start + stroke;
        double nut = Sizes.positive(axis.optionalNut(), Nut.LENGTH, Math.min(2.5 * diameter, screw / 5));
        double blocks = Sizes.positive(axis.optionalGuide(), Guide.BLOCK_SPACING, 0);
        double carriage = Sizes.positive(axis.optionalCarriage(), Carriage.LENGTH, Math.max(1.6 * nut, 1.4 * blocks));
        return new Lengths(screw, diameter, start, end, nut, carriage);
    }

    /** The nearest position that the nut can have. */
    public double inStroke(double position) {
        return Sizes.clamp(position, strokeStart, strokeEnd);
    }
}
