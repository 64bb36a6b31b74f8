package org.linaxis.report.facts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;

/**
 * One attribute of a part as the calculations saw it. It is read without checking, so refused input can be shown too.
 *
 * @param value a number, or else a text
 * @param given whether the file sets it, rather than a default
 */
public record Input(Part part, String name, String label, Object value, String unit, boolean given, boolean assumed) {
    private static final Set<String> NO_INPUTS =
            Set.of(Element.NAME.name(), Element.ID.name(), Element.ASSUMED.name(), Axis.DESCRIPTION.name());
    private static final int DIGITS = 7;

    /** A part's attributes that are set or have a default, then its in-house data. */
    public static List<Input> of(Element part) {
        return Stream.concat(
                        PartType.of(part).attributes().keySet().stream()
                                .filter(name -> !NO_INPUTS.contains(name))
                                .flatMap(name -> of(part, name).stream()),
                        inHouse(part))
                .toList();
    }

    /** The elements of a part, and itself. */
    public static Stream<Element> elements(Part part) {
        return part.tree().filter(Element.class::isInstance).map(Element.class::cast);
    }

    /** Empty if the attribute is unset without a default, or if the part has none of that name. */
    public static Optional<Input> of(Part part, String name) {
        Attribute attribute = PartType.of(part).attributes().get(name);
        if (attribute == null) {
            return Optional.empty();
        }
        boolean given = part.has(name);
        boolean assumed = given ? Assumed.names(part.draft()).contains(name) : attribute.assumedDefault();
        return Optional.ofNullable(given ? part.draft().values().get(name) : attribute.defaultValue())
                .map(value -> new Input(
                        part, name, attribute.label(), shown(attribute, value), attribute.unit(), given, assumed));
    }

    private static Object shown(Attribute attribute, Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return attribute.kind() == Attribute.Kind.CHOICE ? Attribute.words(value.toString()) : value;
    }

    public static Stream<Input> inHouse(Element part) {
        return part.data().stream().map(data -> {
            String key = data.key().orElse("");
            String text = data.value().orElse("");
            return new Input(part, key, key + " (" + data.bundle().orElse("") + ")", text, "", true, false);
        });
    }

    /** What the calculations assumed of their own accord: figures that are no attribute of any part. */
    public static List<Input> guesses(AxisResult result) {
        return Stream.concat(
                        result.values().values().stream().flatMap(value -> value.assumptions().stream()),
                        result.findings().stream().flatMap(finding -> finding.assumptions().stream()))
                .filter(figure -> figure.origin() == Figure.Origin.ASSUMED)
                .filter(figure ->
                        figure.part().flatMap(part -> of(part, figure.id())).isEmpty())
                .map(figure -> {
                    boolean words = figure.words().isPresent();
                    return new Input(
                            figure.part().orElse(result.axis()),
                            figure.id(),
                            figure.label(),
                            words ? figure.words().get() : Double.valueOf(figure.value()),
                            words ? "" : figure.unit(),
                            false,
                            true);
                })
                .distinct()
                .toList();
    }

    /** The value with its unit, and with more digits than a result has: an input is exact. */
    public String text(UnitSystem units) {
        return value instanceof Number number ? units.text(quantity(number)) : value.toString();
    }

    /** The same without the unit. */
    public String bare(UnitSystem units) {
        return value instanceof Number number ? units.text(quantity(number).bare()) : value.toString();
    }

    private Quantity quantity(Number number) {
        return Quantity.of(number.doubleValue(), unit).digits(DIGITS);
    }

    /** Whether this is a default that only says "none", or that has no effect. */
    public boolean isBlank() {
        boolean oneScrew = name.equals(Axis.LOAD_SHARE.name())
                && part instanceof Axis axis
                && axis.screwCount().value() == 1;
        return !given && oneScrew || !given && !assumed && value instanceof Number number && number.doubleValue() == 0;
    }

    public String origin() {
        return assumed ? "assumed" : given ? "given" : "default";
    }
}
