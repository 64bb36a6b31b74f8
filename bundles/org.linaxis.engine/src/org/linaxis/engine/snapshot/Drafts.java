package org.linaxis.engine.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.ChildKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Element;

/** Reading and changing drafts. */
public final class Drafts {
    private Drafts() {}

    /** An attribute's number, or NaN where it is unset, so that no comparison with it holds. */
    public static double number(Draft draft, AttributeKey<?, Double> key) {
        return draft.values().get(key.name()) instanceof Double value ? value : Double.NaN;
    }

    /** A copy with a guess for an attribute that it lacks. */
    public static <V> Draft guess(Draft draft, AttributeKey<?, V> key, V value) {
        return draft.has(key) ? draft : draft.assuming(key, value);
    }

    public static Draft guess(Draft draft, AttributeKey<?, Double> key, double value) {
        return draft.has(key) ? draft : draft.assuming(key, value);
    }

    /** A copy with an attribute that the designer, or a search, has settled, and that is no longer marked as assumed. */
    public static Draft settle(Draft draft, AttributeKey<?, Double> key, double value) {
        return draft.without(key).with(key, value);
    }

    /** An element with the comments, waivers and in-house data of the one whose place it takes. */
    public static Draft withNotesOf(Draft old, Draft fresh) {
        Draft result = fresh;
        for (ChildKey<Element> notes : List.of(Element.COMMENTS, Element.WAIVERS, Element.DATA)) {
            result = result.withChildren(notes, old.children(notes));
        }
        return result;
    }

    /** A copy in which neither the element nor anything in it has children under the key. */
    public static Draft withoutAnywhere(Draft draft, ChildKey<?> key) {
        Draft copy = draft.without(key);
        for (Map.Entry<String, List<Draft>> slot : copy.children().entrySet()) {
            copy = copy.withChildren(
                    slot.getKey(),
                    slot.getValue().stream()
                            .map(child -> withoutAnywhere(child, key))
                            .toList());
        }
        return copy;
    }

    /** The edits that turn a part into a draft of its type. Elements that keep their type are changed in place. */
    public static List<Edit> edits(Part part, Draft wanted) {
        List<Edit> edits = new ArrayList<>();
        if (part.draft().equals(wanted)) {
            return edits;
        }
        PartType type = PartType.of(part);
        for (String name : type.attributes().keySet()) {
            if (!Objects.equals(part.draft().values().get(name), wanted.values().get(name))) {
                edits.add(new Edit.Assign(part.path(), name, wanted.values().get(name)));
            }
        }
        for (String slot : type.slots().keySet()) {
            List<Part> old = part.children(slot);
            List<Draft> fresh = wanted.children().getOrDefault(slot, List.of());
            int same = 0;
            while (same < Math.min(old.size(), fresh.size())
                    && old.get(same).type().equals(fresh.get(same).type())) {
                edits.addAll(edits(old.get(same), fresh.get(same)));
                same++;
            }
            if (type.slot(slot).many() || fresh.isEmpty()) {
                old.stream().skip(same).forEach(child -> edits.add(Edit.remove(child)));
            }
            fresh.stream().skip(same).forEach(child -> edits.add(Edit.add(part, slot, child)));
        }
        return edits;
    }
}
