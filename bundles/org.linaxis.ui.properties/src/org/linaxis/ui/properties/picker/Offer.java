package org.linaxis.ui.properties.picker;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.catalogue.Choice;
import org.linaxis.catalogue.Designations;
import org.linaxis.catalogue.PartSearch;
import org.linaxis.engine.Catalogue.Entry;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.ShaftMount;
import org.linaxis.engine.snapshot.PartType;

/**
 * A place in an axis that a catalogue can fill.
 *
 * @param target the part to replace, or null to add one
 * @param type the type of part that is wanted
 */
record Offer(Machine machine, Axis axis, @Nullable Part target, String type) {
    PartSearch among(List<Entry> catalogue) {
        Part part = target;
        return part == null
                ? new PartSearch(catalogue).ofType(PartType.named(type).view())
                : new PartSearch(catalogue).replacing(part);
    }

    List<Edit> edits(Designations.Match match) {
        // The axis is not one of its own parts, so as a target it replaces none.
        return Choice.edits(axis, Objects.requireNonNullElse(target, axis), match);
    }

    /** The row to start on: the one that the part was taken from, or else the one whose figures are most like its own. */
    Optional<Entry> likeliest(List<Entry> entries) {
        return entries.stream()
                .filter(this::isPresent)
                .findFirst()
                .or(() -> entries.stream().min(Comparator.comparingDouble(this::unlikeness)));
    }

    /** The mean of the logarithms of the ratios between the figures that both have. */
    private double unlikeness(Entry entry) {
        Part part = target;
        if (part == null) {
            return 0;
        }
        return entry.parts().stream()
                .filter(listed -> listed.type().equals(part.type()))
                .flatMap(listed -> listed.values().entrySet().stream())
                .mapToDouble(figure -> figure.getValue() instanceof Double listed && part.has(figure.getKey())
                        ? Math.abs(Math.log(listed / part.number(figure.getKey())))
                        : Double.NaN)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private boolean isPresent(Entry entry) {
        Part part = target;
        return part != null
                && entry.parts().stream()
                        .anyMatch(listed -> listed.type().equals(part.type())
                                && part.draft()
                                        .get(Component.DESIGNATION)
                                        .filter(name -> listed.get(Component.DESIGNATION)
                                                .equals(Optional.of(name)))
                                        .isPresent());
    }

    String noun() {
        PartType wanted = PartType.named(type);
        return (wanted.is(Screw.class)
                        ? PartType.of(Screw.class)
                        : wanted.is(ShaftMount.class) ? PartType.of(ShaftMount.class) : wanted)
                .label();
    }
}
