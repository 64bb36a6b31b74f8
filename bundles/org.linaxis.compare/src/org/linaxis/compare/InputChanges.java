package org.linaxis.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.linaxis.compare.Change.Kind;
import org.linaxis.compare.Change.Side;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Comment;
import org.linaxis.engine.parts.Data;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.LimitSetting;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Motor;
import org.linaxis.engine.parts.Profile;
import org.linaxis.engine.parts.StoredWaiver;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;

/** Walks two revisions of an element side by side, and collects what differs. It leaves a machine's axes out. */
final class InputChanges {
    /** The lists whose order is part of the design. */
    private static final Set<String> SEQUENCES = Set.of(MotionProfile.STEPS.name(), Motor.CURVE.name());

    private final Map<String, Limit> limits;
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, String> newPaths = new HashMap<>();

    InputChanges(Part before, Part after, Map<String, Limit> limits) {
        this.limits = limits;
        element(before, after);
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    /** Where an old element is now, unless it was removed. */
    Optional<String> newPath(Part old) {
        return Optional.ofNullable(newPaths.get(old.path()));
    }

    private void element(Part before, Part after) {
        newPaths.put(before.path(), after.path());
        PartType oldType = PartType.of(before);
        PartType type = PartType.of(after);
        if (!before.type().equals(after.type())) {
            add(Kind.REPLACED, after, "type", "Type", "", Side.of(oldType.label()), Side.of(type.label()));
        }
        Map<String, Attribute> attributes = new LinkedHashMap<>(type.attributes());
        oldType.attributes().forEach(attributes::putIfAbsent);
        attributes.values().forEach(attribute -> attribute(before, after, attribute));
        Map<String, PartType.Slot> slots = new LinkedHashMap<>(type.slots());
        oldType.slots().forEach(slots::putIfAbsent);
        slots.remove(Machine.AXES.name());
        slots.values().forEach(slot -> slot(children(before, slot), children(after, slot), after, slot));
    }

    private static List<Part> children(Part part, PartType.Slot slot) {
        return PartType.of(part).slots().containsKey(slot.name()) ? part.children(slot.name()) : List.of();
    }

    private void attribute(Part before, Part after, Attribute attribute) {
        String name = attribute.name();
        boolean set = before.draft().values().containsKey(name)
                || after.draft().values().containsKey(name);
        if (!set || Descriptions.isInternal(attribute)) {
            return;
        }
        Side old = Descriptions.attribute(before, name);
        Side current = Descriptions.attribute(after, name);
        if (!old.equals(current)) {
            add(
                    name.equals(Element.NAME.name()) ? Kind.RENAMED : Kind.INPUT,
                    after,
                    name,
                    attribute.label(),
                    attribute.unit(),
                    old,
                    current);
        }
    }

    private void slot(List<Part> before, List<Part> after, Part parent, PartType.Slot slot) {
        if (before.isEmpty() && after.isEmpty()) {
            return;
        }
        if (!slot.many() && before.size() == after.size()) {
            element(before.get(0), after.get(0));
            return;
        }
        Matching matching = new Matching(before, after);
        matching.removed().forEach(old -> child(parent, Optional.of(old), Optional.empty()));
        for (int i = 0; i < after.size(); i++) {
            child(parent, matching.origin(i), Optional.of(after.get(i)));
        }
        if (SEQUENCES.contains(slot.name()) && matching.isReordered()) {
            changes.add(reordered(parent, slot, before, after, matching));
        }
    }

    /** Gives the new order by name, and parts without one by their old places, as "1, 3, 2". */
    static Change reordered(
            Part parent,
            PartType.Slot slot,
            List<? extends Part> before,
            List<? extends Part> after,
            Matching matching) {
        Map<String, Integer> places = new HashMap<>();
        before.forEach(part -> places.put(part.path(), places.size() + 1));
        List<String> order = new ArrayList<>();
        int shown = Math.min(after.size(), 20);
        for (int i = 0; i < shown; i++) {
            String place = matching.origin(i)
                    .map(old -> String.valueOf(places.get(old.path())))
                    .orElse("new");
            order.add(Matching.name(after.get(i)).orElse(place));
        }
        Side now = Side.of("now in the order " + String.join(", ", order) + (shown < after.size() ? ", …" : ""));
        return new Change(
                Kind.REORDERED, parent.label(), parent.path(), slot.name(), slot.label(), "", Side.ABSENT, now);
    }

    private void child(Part parent, Optional<Part> before, Optional<Part> after) {
        Part any = after.or(() -> before).orElseThrow();
        if (any instanceof LimitSetting limit) {
            limit(
                    parent,
                    limit.id().orElse(""),
                    before.map(LimitSetting.class::cast),
                    after.map(LimitSetting.class::cast));
        } else if (any instanceof Comment) {
            add(
                    Kind.COMMENT,
                    parent,
                    "Comment",
                    "Comment",
                    "",
                    words(before.map(Comment.class::cast).map(Descriptions::comment)),
                    words(after.map(Comment.class::cast).map(Descriptions::comment)));
        } else if (any instanceof StoredWaiver waiver) {
            add(
                    Kind.WAIVER,
                    parent,
                    waiver.rule().orElse(""),
                    "Waiver of " + waiver.rule().orElse("no rule"),
                    "",
                    words(before.map(StoredWaiver.class::cast).map(Descriptions::waiver)),
                    words(after.map(StoredWaiver.class::cast).map(Descriptions::waiver)));
        } else if (any instanceof Data data) {
            datum(parent, data, before.map(Data.class::cast), after.map(Data.class::cast));
        } else {
            part(parent, any, before, after);
        }
    }

    private void part(Part parent, Part any, Optional<Part> before, Optional<Part> after) {
        if (before.isPresent() && after.isPresent()) {
            element(before.get(), after.get());
            return;
        }
        changes.add(new Change(
                after.isPresent() ? Kind.ADDED : Kind.REMOVED,
                any.label(),
                after.orElse(parent).path(),
                any.type(),
                PartType.of(any).label(),
                "",
                words(before.map(Descriptions::element)),
                words(after.map(Descriptions::element))));
        if (any instanceof Profile profile) {
            // A profile that comes or goes matters by its limits.
            profile.limits().forEach(limit -> child(any, before.map(whole -> limit), after.map(whole -> limit)));
        }
    }

    private void datum(Part parent, Data any, Optional<Data> before, Optional<Data> after) {
        String key = any.key().orElse("");
        add(
                Kind.INPUT,
                parent,
                key,
                key + " of " + any.bundle().orElse("an in-house bundle"),
                "",
                Side.of(before.flatMap(Data::value).orElse("not set")),
                Side.of(after.flatMap(Data::value).orElse("not set")));
    }

    private void limit(Part owner, String id, Optional<LimitSetting> before, Optional<LimitSetting> after) {
        Optional<Limit> declared = Optional.ofNullable(limits.get(id));
        String unit = declared.map(Limit::unit).orElse("");
        Side unset = Side.of(declared.map(limit -> Message.of(
                        "not set (the default is {})",
                        Descriptions.number(limit.defaultValue(), unit, "").words()))
                .orElse(Message.of("not set")));
        List<Side> sides = new ArrayList<>();
        for (Optional<LimitSetting> setting : List.of(before, after)) {
            sides.add(setting.filter(LimitSetting::hasValue)
                    .map(limit -> Descriptions.number(limit.value().value(), unit, ""))
                    .orElse(unset));
        }
        add(Kind.LIMIT, owner, id, declared.map(Limit::label).orElse(id), unit, sides.get(0), sides.get(1));
    }

    private static Side words(Optional<Message> text) {
        return Side.of(text.orElse(Message.NONE));
    }

    private void add(Kind kind, Part part, String id, String label, String unit, Side before, Side after) {
        if (!before.equals(after)) {
            changes.add(new Change(kind, part.label(), part.path(), id, label, unit, before, after));
        }
    }
}
