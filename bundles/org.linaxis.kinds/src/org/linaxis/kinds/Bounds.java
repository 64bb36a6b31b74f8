package org.linaxis.kinds;

import java.util.stream.DoubleStream;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Carriage;

/** How far things can go along an axis, in mm. */
public final class Bounds {
    private Bounds() {}

    /** Whether a part with a position lies toward the left end, seen from the middle of the stroke. */
    public static boolean isAtLeft(Part part, Lengths lengths) {
        return Sizes.position(part, 0) <= (lengths.strokeStart() + lengths.strokeEnd()) / 2;
    }

    /** The innermost bearing at the left, or the screw's end. */
    public static double left(Axis axis) {
        return bearings(axis, true).max().orElse(0);
    }

    public static double right(Axis axis) {
        return bearings(axis, false).min().orElse(Lengths.of(axis).screw());
    }

    private static DoubleStream bearings(Axis axis, boolean left) {
        Lengths lengths = Lengths.of(axis);
        return axis.bearings().stream()
                .filter(bearing -> isAtLeft(bearing, lengths) == left)
                .mapToDouble(bearing -> Sizes.position(bearing, 0));
    }

    /** How near the nut's centre can come to a bearing's: half of what travels, and at least a diameter for the housing. */
    public static double room(Axis axis) {
        Lengths lengths = Lengths.of(axis);
        double housing = axis.bearings().stream()
                .mapToDouble(bearing -> Sizes.positive(bearing, Bearing.WIDTH, 0) / 2)
                .reduce(lengths.diameter(), Math::max);
        return Guesses.size(
                Math.max(lengths.nut(), Sizes.positive(axis.optionalCarriage(), Carriage.LENGTH, 0)) / 2 + housing);
    }
}
