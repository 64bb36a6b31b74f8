package org.linaxis.engine.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.LimitSetting;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;

/** Finds the figures that are wrong by themselves. */
final class RangeChecks {
    private RangeChecks() {}

    static List<InputProblem> of(Stream<Part> parts) {
        List<InputProblem> problems = new ArrayList<>();
        parts.forEach(part -> {
            checkNumbers(part, problems);
            for (String name : Assumed.names(part.draft())) {
                if (!name.isEmpty() && !PartType.of(part).attributes().containsKey(name)) {
                    problems.add(new InputProblem(
                            part.path(),
                            Element.ASSUMED.name(),
                            Message.of("{} marks \"{}\" as assumed, but has no such attribute.", part, name)));
                }
            }
            checkLimits(part, problems);
        });
        return problems;
    }

    private static void checkNumbers(Part part, List<InputProblem> problems) {
        for (Attribute attribute : PartType.of(part).attributes().values()) {
            if (part.draft().values().get(attribute.name()) instanceof Double value) {
                attribute.objection(value).ifPresent(objection -> {
                    Message is = Double.isFinite(value)
                            ? Message.of("is {} but ", Quantity.of(value, attribute.unit()))
                            : Message.NONE;
                    problems.add(new InputProblem(
                            part.path(),
                            attribute.name(),
                            Message.of("{}: {} {}{}.", part, Message.inSentence(attribute.label()), is, objection)));
                });
            }
        }
    }

    private static void checkLimits(Part owner, List<InputProblem> problems) {
        List<LimitSetting> settings = Limits.setBy(owner);
        Set<String> seen = new HashSet<>();
        for (LimitSetting limit : settings) {
            String id = limit.id().orElse("");
            if (id.isBlank() || !(Drafts.number(limit.draft(), LimitSetting.VALUE) > 0)) {
                problems.add(new InputProblem(
                        limit.path(),
                        LimitSetting.VALUE.name(),
                        Message.of("{}: limit \"{}\" needs an id and a value above 0.", owner, id)));
            } else if (!seen.add(id)) {
                problems.add(new InputProblem(
                        limit.path(), LimitSetting.ID.name(), Message.of("{} sets limit {} twice.", owner, id)));
            }
        }
    }
}
