package org.linaxis.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.engine.snapshot.PartType;

/** Puts edits into words, so that they can be read before they are applied. */
public final class EditWords {
    private static final Set<String> BOOKKEEPING =
            Set.of(Element.ID.name(), Element.ASSUMED.name(), Component.SOURCE.name());
    private static final int MOST_FIGURES = 6;

    private EditWords() {}

    /** A line for each edit that changes the design. The root is the axis or machine that the edits' paths lie in. */
    public static List<String> of(Part root, List<Edit> edits, UnitSystem units) {
        return edits.stream()
                .flatMap(edit -> root.find(edit.path()).flatMap(part -> of(part, edit, units)).stream())
                .toList();
    }

    private static Optional<String> of(Part part, Edit edit, UnitSystem units) {
        if (edit instanceof Edit.Assign assign) {
            String before = value(part, assign.attribute(), units);
            String after = value(part.with(List.of(edit)), assign.attribute(), units);
            return BOOKKEEPING.contains(assign.attribute()) || before.equals(after)
                    ? Optional.empty()
                    : Optional.of(
                            part.label() + ", " + label(part, assign.attribute()) + ": " + before + " → " + after);
        }
        if (edit instanceof Edit.Add add) {
            Part child = Models.snapshot(add.child());
            boolean replaces = !PartType.of(part).slot(add.name()).many()
                    && part.child(add.name()).isPresent();
            String figures = PartType.of(child).attributes().keySet().stream()
                    .filter(name -> child.has(name) && !BOOKKEEPING.contains(name))
                    .limit(MOST_FIGURES)
                    .map(name -> label(child, name) + ' ' + value(child, name, units))
                    .collect(Collectors.joining(", "));
            return Optional.of((replaces ? "Replace " : "Add ")
                    + Message.inSentence(PartType.of(child).label())
                    + (figures.isEmpty() ? "" : ": " + figures));
        }
        return Optional.of("Remove " + part.label());
    }

    private static String label(Part part, String attribute) {
        return Message.inSentence(PartType.of(part).attribute(attribute).label());
    }

    private static String value(Part part, String attribute, UnitSystem units) {
        return part.optionalFigure(attribute).map(units::text).orElse("not set");
    }
}
