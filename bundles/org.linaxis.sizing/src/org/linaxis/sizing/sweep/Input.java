package org.linaxis.sizing.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Criterion;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.StoredWaiver;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;

/** A numeric attribute of an axis or of a part in it. */
public record Input(Part part, Attribute attribute) {
    /** As a share of the root diameter. */
    private static final double THICKEST_BORE = 0.8;

    /** Every input of an axis, set or not, in the file's order. */
    public static List<Input> all(Axis axis) {
        return axis.tree()
                .filter(part -> !(part instanceof StoredWaiver || part instanceof Criterion))
                .flatMap(part -> PartType.of(part).attributes().values().stream()
                        .filter(Attribute::isNumeric)
                        .map(attribute -> new Input(part, attribute)))
                .toList();
    }

    /** Its path within the axis and its name, such as {@code stroke} or {@code bearings[1]/position}. */
    public String id() {
        int slash = part.path().indexOf('/');
        return slash < 0 ? attribute.name() : part.path().substring(slash + 1) + "/" + attribute.name();
    }

    public String label() {
        return part.label() + ": " + Message.inSentence(attribute.label());
    }

    /** Empty for a plain number, and for a limit's value. */
    public String unit() {
        return attribute.unit().equals("*") ? "" : attribute.unit();
    }

    /** A range to start with: all that it can be where that is bounded, or else half to one and a half times its figure. */
    public Optional<Sweep.Range> suggestedRange(int steps) {
        Attribute.Range range = attribute.range();
        if (range.minAllowed() && Double.isFinite(range.max() - range.min())) {
            return Optional.of(new Sweep.Range(range.min(), range.max(), steps));
        }
        if (part instanceof Screw screw
                && attribute.name().equals(Screw.BORE_DIAMETER.name())
                && screw.hasRootDiameter()) {
            return Optional.of(new Sweep.Range(
                    0, Math.floor(THICKEST_BORE * screw.rootDiameter().value()), steps));
        }
        return present()
                .filter(figure -> figure != 0)
                .map(figure -> new Sweep.Range(allowed(figure / 2, figure), allowed(3 * figure / 2, figure), steps));
    }

    private double allowed(double wanted, double otherwise) {
        double rounded = BigDecimal.valueOf(wanted).round(new MathContext(4)).doubleValue();
        return attribute.objection(rounded).isEmpty() ? rounded : otherwise;
    }

    /** Its figure, or its default. */
    public Optional<Double> present() {
        return part.optionalFigure(attribute.name()).map(Figure::value);
    }
}
