package org.linaxis.kinds;

import java.util.List;
import java.util.OptionalDouble;
import org.linaxis.engine.Catalogue;
import org.linaxis.engine.parts.Axis;

/**
 * The axis that a new part is made for.
 *
 * @param lengths the axis's, with the stroke that it will have if it has none yet
 * @param place where the part was dropped, in mm; without one it goes where it is most likely wanted
 */
public record Site(Axis axis, Lengths lengths, Stock stock, OptionalDouble place) {
    public static Site of(Axis axis, List<Catalogue.Entry> catalogue, OptionalDouble place) {
        return new Site(axis, stroked(axis), new Stock(catalogue), place);
    }

    /** A stroke that the axis lacks leaves room for a carriage and a support at each bearing. */
    private static Lengths stroked(Axis axis) {
        Lengths lengths = Lengths.of(axis);
        double margin = Guesses.size(Math.min(7 * lengths.diameter(), 0.3 * lengths.screw()));
        double start = Sizes.of(
                axis,
                Axis.STROKE_START,
                axis.hasStroke() ? lengths.strokeStart() : Math.max(margin, Bounds.left(axis) + 0.8 * margin));
        double end = axis.hasStroke()
                ? start + lengths.strokeEnd() - lengths.strokeStart()
                : Math.max(start, Math.min(lengths.screw() - margin, Bounds.right(axis) - 0.8 * margin));
        return new Lengths(lengths.screw(), lengths.diameter(), start, end, lengths.nut(), lengths.carriage());
    }

    /** The screw's, in mm. */
    public double diameter() {
        return lengths.diameter();
    }

    /** The place where it was dropped, or else the usual one, kept on the screw. */
    public double position(double usual) {
        return Sizes.clamp(place.orElse(usual), 0, lengths.screw());
    }
}
