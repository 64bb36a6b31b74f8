package org.linaxis.kinds.supports;

import java.util.List;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.parts.NutKind;

/**
 * What new supports are sized from, in mm. All their figures but their places are guesses, and marked so.
 *
 * @param width of one support: a diameter of the screw
 * @param pusher the length of what pushes a pair along: the nut, or the carriage where they must stay clear of that
 * @param body the length of what a stationary support gives way to
 * @param topSpeed the carriage's in mm/s, or 0 if it is unknown
 * @param bearingWidth the widest end bearing's, or 0
 */
public record SupportSizes(double width, double pusher, double body, double topSpeed, double bearingWidth) {
    /** For pairs that pass under the carriage up to the nut. The axis needs a screw with a diameter. */
    public static SupportSizes of(Draft axis, double topSpeed) {
        double width = Math.ceil(axis.child(Axis.SCREW)
                .flatMap(screw -> screw.get(Screw.NOMINAL_DIAMETER))
                .orElseThrow());
        double nut = axis.child(Axis.NUT).flatMap(part -> part.get(Nut.LENGTH)).orElse(NutKind.LENGTH * width);
        double carriage = axis.child(Axis.CARRIAGE)
                .flatMap(part -> part.get(Carriage.LENGTH))
                .orElse(0.0);
        return new SupportSizes(width, nut, Math.max(nut, carriage), topSpeed, widest(axis.children(Axis.BEARINGS)));
    }

    /** The greatest width that any of the bearings states, or 0. */
    public static double widest(List<Draft> bearings) {
        return bearings.stream()
                .mapToDouble(bearing -> Drafts.number(bearing, Bearing.WIDTH))
                .filter(size -> size > 0)
                .max()
                .orElse(0);
    }

    /** For pairs that stay clear of the carriage too. */
    public SupportSizes clearOfCarriage() {
        return new SupportSizes(width, body, body, topSpeed, bearingWidth);
    }

    /** From the nut's centre to that of a support which it pushes. Pairs count from 1, the innermost first. */
    public double gap(int pair) {
        return Math.ceil((pusher - width) / 2 + pair * width);
    }
}
