package org.linaxis.kinds;

import java.util.Optional;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.units.InchUnits;

/** Reads the figures of parts that may be half filled in or absurd. */
public final class Sizes {
    /** A kilometre, in mm. */
    private static final double GREATEST = 1e6;

    private Sizes() {}

    /** The attribute or its default, or the fallback if there is none that could be drawn. */
    public static <P extends Part> double of(P part, AttributeKey<? super P, Double> key, double fallback) {
        double value = key.isSet(part)
                ? Drafts.number(part.draft(), key)
                : key.optionalFigure(part).map(Figure::value).orElse(fallback);
        return Math.abs(value) <= GREATEST ? value : fallback;
    }

    /** The same for a size, which must be above zero. */
    public static <P extends Part> double positive(P part, AttributeKey<? super P, Double> key, double fallback) {
        double value = of(part, key, fallback);
        return value > 1e-3 ? value : fallback;
    }

    /** A size of a part that may be missing. */
    public static <P extends Part> double positive(
            Optional<P> part, AttributeKey<? super P, Double> key, double fallback) {
        return part.isPresent() ? positive(part.get(), key, fallback) : fallback;
    }

    /** Where a bearing, a stationary support or a limit switch stands, in mm; the fallback for any other part. */
    public static double position(Part part, double fallback) {
        return Kinds.of(part)
                .position()
                .map(key -> Drafts.number(part.draft(), key))
                .filter(value -> Math.abs(value) <= GREATEST)
                .orElse(fallback);
    }

    /** The finest step in which a drawing gives and takes lengths: a millimetre, or a hundredth of an inch, in mm. */
    public static double finest(UnitSystem units) {
        return units == UnitSystem.INCH ? InchUnits.of("mm").size() / 100 : 1;
    }

    /** The nearest value within the bounds; the lower bound wins if they cross. */
    public static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
