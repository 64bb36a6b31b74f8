package org.linaxis.engine.snapshot;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;

/**
 * An attribute of the metamodel.
 *
 * @param unit the unit of a number: empty for a plain one, {@code *} where another attribute decides
 * @param defaultValue a Double, Boolean or literal, or null where an unset attribute is missing
 * @param assumedDefault whether the default stands in for an unknown figure, rather than meaning "none" or a standard
 * @param literals a choice's literals
 */
public record Attribute(
        String name,
        Kind kind,
        String label,
        String help,
        String group,
        String unit,
        @Nullable Object defaultValue,
        boolean assumedDefault,
        List<String> literals,
        Range range) {

    /** What an attribute holds. */
    public enum Kind {
        NUMBER,
        INTEGER,
        FLAG,
        CHOICE,
        TEXT
    }

    /** The numbers that make sense; an open side is infinite. */
    public record Range(double min, boolean minAllowed, double max) {}

    /** No figure of a machine lies beyond these sizes, and within them no formula overflows. */
    private static final double LARGEST = 1e12;

    private static final double SMALLEST = 1e-15;

    static Attribute of(EAttribute feature) {
        Kind kind = kindOf(feature.getEType());
        String above = PartType.meta(feature, "above");
        Range range = new Range(
                bound(above.isEmpty() ? PartType.meta(feature, "min") : above, Double.NEGATIVE_INFINITY),
                above.isEmpty(),
                bound(PartType.meta(feature, "max"), Double.POSITIVE_INFINITY));
        return new Attribute(
                feature.getName(),
                kind,
                PartType.meta(feature, "label"),
                PartType.meta(feature, "help"),
                PartType.meta(feature, "group"),
                PartType.meta(feature, "unit"),
                feature.getDefaultValueLiteral() == null ? null : Models.plain(feature.getDefaultValue()),
                PartType.meta(feature, "assumed").equals("true"),
                feature.getEType() instanceof EEnum choice
                        ? choice.getELiterals().stream()
                                .map(EEnumLiteral::getLiteral)
                                .toList()
                        : List.of(),
                range);
    }

    private static double bound(String text, double open) {
        return text.isEmpty() ? open : Double.parseDouble(text);
    }

    private static Kind kindOf(EClassifier type) {
        return switch (type.getName()) {
            case "EDouble" -> Kind.NUMBER;
            case "EInt" -> Kind.INTEGER;
            case "EBoolean" -> Kind.FLAG;
            case "EString" -> Kind.TEXT;
            default -> Kind.CHOICE;
        };
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.INTEGER;
    }

    /** Whether the value is of the kind that this attribute holds, whatever its size. */
    public boolean canHold(Object value) {
        return switch (kind) {
            case NUMBER -> value instanceof Number;
            case INTEGER -> value instanceof Number number && number.doubleValue() == number.intValue();
            case FLAG -> value instanceof Boolean;
            case CHOICE -> literals.contains(value);
            case TEXT -> value instanceof String;
        };
    }

    /** What is wrong with a number, as the end of a sentence: "must be above 0 mm". */
    public Optional<Message> objection(double value) {
        if (!Double.isFinite(value)) {
            return Optional.of(Message.of("must be a finite number"));
        }
        if (kind == Kind.INTEGER && value != Math.rint(value)) {
            return Optional.of(Message.of("must be a whole number"));
        }
        if (value < range.min() || value == range.min() && !range.minAllowed()) {
            return Optional.of(Message.of(
                    range.minAllowed() ? "must be at least {}" : "must be above {}", Quantity.of(range.min(), unit)));
        }
        if (value > range.max()) {
            return Optional.of(Message.of("must be at most {}", Quantity.of(range.max(), unit)));
        }
        boolean absurd = Math.abs(value) > LARGEST || value != 0 && Math.abs(value) < SMALLEST;
        return absurd && !unit.equals("*")
                ? Optional.of(Message.of("must be of a size that a machine can have"))
                : Optional.empty();
    }

    /** A literal as it is shown: {@code pitchOffset} becomes "pitch offset". */
    public static String words(String literal) {
        StringBuilder text = new StringBuilder();
        for (char letter : literal.toCharArray()) {
            text.append(Character.isUpperCase(letter) ? " " : "").append(Character.toLowerCase(letter));
        }
        return text.toString();
    }
}
