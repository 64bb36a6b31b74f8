package org.linaxis.calc.shaft.input;

import java.util.Comparator;
import java.util.List;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;

/** The four textbook mountings, with the factors of the rules of thumb. */
public enum Mounting {
    FIXED_FIXED("fixed-fixed", 1, 22, 0.25),
    FIXED_SUPPORTED("fixed-supported", 0.71, 15, 0.5),
    SUPPORTED_SUPPORTED("supported-supported", 0.5, 10, 1),
    FIXED_FREE("fixed-free", 0.25, 3.5, 4);

    private final String words;
    private final double lengthFactor;
    private final double speedFactor;
    private final double bucklingFactor;

    Mounting(String words, double lengthFactor, double speedFactor, double bucklingFactor) {
        this.words = words;
        this.lengthFactor = lengthFactor;
        this.speedFactor = speedFactor;
        this.bucklingFactor = bucklingFactor;
    }

    /** @throws MissingInput if the axis has none of the four */
    public static Mounting of(Axis axis) {
        List<Bearing> bearings = sorted(axis);
        if (bearings.size() == 1 && !Shafts.isFixed(bearings.get(0))) {
            throw MissingInput.at(
                    axis,
                    "{} has one bearing that lets the screw tilt, which no rule of thumb covers; make it fixed or add a"
                            + " second.",
                    axis);
        }
        if (isOverhung(axis, bearings)) {
            return FIXED_FREE;
        }
        boolean left = Shafts.isFixed(bearings.get(0));
        boolean right = Shafts.isFixed(bearings.get(bearings.size() - 1));
        return left && right ? FIXED_FIXED : left || right ? FIXED_SUPPORTED : SUPPORTED_SUPPORTED;
    }

    /** The l of the rules of thumb: the distance between the end bearings, or the longer overhang of a screw held at one end. */
    public static Figure length(Axis axis) {
        List<Bearing> bearings = sorted(axis);
        Figure left = bearings.get(0).position();
        Figure right = bearings.get(bearings.size() - 1).position();
        if (!isOverhung(axis, bearings)) {
            return Figure.of("Length between the bearings", right.value() - left.value(), "mm")
                    .formula("x2 − x1")
                    .with("x1", left)
                    .with("x2", right);
        }
        Figure length = axis.screw().length();
        return Figure.of("Overhang", Math.max(left.value(), length.value() - right.value()), "mm")
                .formula("max(x1, L − x2)")
                .with("x1", left)
                .with("x2", right)
                .with("L", length);
    }

    /** One bearing, or several close together with the nut running on the longer overhang beyond them. */
    private static boolean isOverhung(Axis axis, List<Bearing> bearings) {
        if (bearings.size() == 1 || !axis.hasStrokeStart() || !axis.hasStroke()) {
            return bearings.size() == 1;
        }
        double left = bearings.get(0).position().value();
        double right = bearings.get(bearings.size() - 1).position().value();
        double middle = axis.strokeStart().value() + axis.stroke().value() / 2;
        double overhang =
                middle < left ? left : middle > right ? axis.screw().length().value() - right : 0;
        return overhang > right - left;
    }

    private static List<Bearing> sorted(Axis axis) {
        return Shafts.bearings(axis).stream()
                .sorted(Comparator.comparingDouble(bearing -> bearing.position().value()))
                .toList();
    }

    /** c, by which the mounting shortens the longest span. */
    public Figure lengthFactor(Axis axis) {
        return factor(axis, "Length factor", lengthFactor);
    }

    /** fn. */
    public Figure speedFactor(Axis axis) {
        return factor(axis, "Speed factor", speedFactor);
    }

    /** fv. */
    public Figure bucklingFactor(Axis axis) {
        return factor(axis, "Buckling factor", bucklingFactor);
    }

    private Figure factor(Axis axis, String label, double value) {
        Figure factor = Figure.of(label + ", " + words, value, "").method("From the table of the four mountings");
        for (Bearing bearing : axis.bearings()) {
            factor = factor.with("", bearing.fixityFigure());
        }
        return factor;
    }
}
