package org.linaxis.ui.properties.picker;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.linaxis.engine.Catalogue.Entry;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.model.edit.values.Standing;
import org.linaxis.ui.style.Shown;

/**
 * A figure that catalogue rows state.
 *
 * @param ofNut whether it is of the nut that comes with a screw
 */
public record FigureColumn(Attribute attribute, boolean ofNut) {
    /** The figures that at least one of the rows states without guessing, those that decide a choice first. */
    public static List<FigureColumn> of(List<Entry> entries) {
        Map<String, FigureColumn> columns = new LinkedHashMap<>();
        entries.stream()
                .flatMap(entry -> all(entry).stream().filter(column -> column.isStated(entry)))
                .filter(column -> column.attribute().kind() != Attribute.Kind.TEXT)
                .forEach(column ->
                        columns.putIfAbsent(column.ofNut() + column.attribute().name(), column));
        return columns.values().stream()
                .sorted(Comparator.comparing(column -> !column.isDecisive()))
                .toList();
    }

    /** Every figure of a row. */
    public static List<FigureColumn> all(Entry entry) {
        Set<String> general = PartType.of(Component.class).attributes().keySet();
        return entry.parts().stream()
                .flatMap(part -> PartType.named(part.type()).attributes().values().stream()
                        .filter(attribute ->
                                part.values().containsKey(attribute.name()) && !general.contains(attribute.name()))
                        .map(attribute -> new FigureColumn(attribute, isNutOf(entry, part))))
                .toList();
    }

    private static boolean isNutOf(Entry entry, Draft part) {
        return entry.parts().size() > 1 && part.is(Nut.class);
    }

    private Optional<Draft> part(Entry entry) {
        return entry.parts().stream()
                .filter(part -> isNutOf(entry, part) == ofNut && part.values().containsKey(attribute.name()))
                .findFirst();
    }

    private boolean isDecisive() {
        return ofNut
                ? attribute.group().equals("Maker's figures")
                        && attribute.unit().equals("N")
                : !attribute.group().equals("Thread") && !attribute.name().equals(Screw.PITCH_DIAMETER.name());
    }

    private boolean isStated(Entry entry) {
        return part(entry)
                .filter(part -> Standing.of(part, attribute) == Standing.SET)
                .isPresent();
    }

    public String label() {
        return ofNut && attribute.group().equals("Geometry")
                ? "Nut " + Message.inSentence(attribute.label())
                : attribute.label();
    }

    /** As it is shown. */
    public String unit() {
        return Shown.unit(attribute.unit());
    }

    /** NaN where the row has no such number. */
    public double number(Entry entry) {
        return part(entry)
                .map(part -> part.values().get(attribute.name()) instanceof Double number ? number : Double.NaN)
                .orElse(Double.NaN);
    }

    /** An estimate has ≈ before it. */
    public String text(Entry entry) {
        return part(entry)
                .map(part -> (isStated(entry) ? "" : "≈") + Shown.values().shown(part, attribute))
                .orElse("");
    }
}
