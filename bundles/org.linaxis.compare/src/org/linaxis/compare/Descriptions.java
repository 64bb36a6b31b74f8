package org.linaxis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Comment;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.StoredWaiver;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;

/** Puts attributes and whole elements into words. */
final class Descriptions {
    /** Enough to show any figure that a designer types. */
    private static final int DIGITS = 9;

    private static final int MOST_FIGURES = 8;

    private static final Set<String> UNTOLD =
            Set.of(Element.NAME.name(), Component.SOURCE.name(), Axis.DESCRIPTION.name());

    private Descriptions() {}

    /** Whether the attribute is bookkeeping, which is not shown as an input of its own. */
    static boolean isInternal(Attribute attribute) {
        return attribute.name().equals(Element.ID.name()) || attribute.name().equals(Element.ASSUMED.name());
    }

    /** An attribute as the engine sees it, and whether it is a default or a guess. */
    static Change.Side attribute(Part part, String name) {
        Attribute attribute = PartType.of(part).attributes().get(name);
        if (attribute == null) {
            return Change.Side.of("not set");
        }
        Object value = part.has(name) ? part.draft().values().get(name) : attribute.defaultValue();
        if (value == null) {
            return Change.Side.of("not set");
        }
        String remark =
                !part.has(name) ? " (default)" : Assumed.names(part.draft()).contains(name) ? " (assumed)" : "";
        if (value instanceof Double number) {
            return number(number, attribute.unit().equals("*") ? "" : attribute.unit(), remark);
        }
        return Change.Side.of(switch (attribute.kind()) {
                    case FLAG -> Boolean.TRUE.equals(value) ? "yes" : "no";
                    case CHOICE -> Attribute.words(value.toString());
                    default -> '"' + value.toString() + '"';
                }
                + remark);
    }

    static Change.Side number(double value, String unit, String remark) {
        return new Change.Side(
                Message.of("{}{}", Quantity.of(value, unit).digits(DIGITS), remark), OptionalDouble.of(value));
    }

    /** An element's first figures and the parts that it has: "rod length 3250 mm, gap 250 mm". */
    static Message element(Part part) {
        PartType type = PartType.of(part);
        List<Message> figures = new ArrayList<>();
        for (Attribute attribute : type.attributes().values()) {
            String name = attribute.name();
            if (part.has(name) && !isInternal(attribute) && !UNTOLD.contains(name)) {
                figures.add(Message.of(
                        "{} {}",
                        Message.inSentence(attribute.label()),
                        attribute(part, name).words()));
            }
        }
        List<Object> words = new ArrayList<>(figures.subList(0, Math.min(MOST_FIGURES, figures.size())));
        if (figures.size() > MOST_FIGURES) {
            words.add((figures.size() - MOST_FIGURES) + " more");
        }
        for (PartType.Slot slot : type.slots().values()) {
            int count = part.children(slot.name()).size();
            if (count > 0) {
                words.add(Message.inSentence(slot.label()) + (slot.many() ? " (" + count + ")" : ""));
            }
        }
        return words.isEmpty() ? Message.of("no figures") : Message.join(", ", words);
    }

    static Message comment(Comment comment) {
        return Message.of(
                "{}{}: {}",
                comment.resolved() ? "resolved" : "open",
                signature(comment.author(), comment.date()),
                comment.text().orElse(""));
    }

    /** A waiver does not save the unit of its figures, so they are given as the file has them. */
    static Message waiver(StoredWaiver waiver) {
        Message figure = waiver.hasValue() && waiver.hasLimit()
                ? Message.of(
                        " of {} against {}",
                        waiver.value().value(),
                        waiver.limit().value())
                : Message.NONE;
        return Message.of(
                "accepts the {}{}{}: {}",
                waiver.verdict().orElse("finding"),
                figure,
                signature(waiver.author(), waiver.date()),
                waiver.reason().orElse(""));
    }

    private static String signature(Optional<String> author, Optional<String> date) {
        return author.map(name -> ", " + name).orElse("")
                + date.map(day -> ", " + day).orElse("");
    }
}
