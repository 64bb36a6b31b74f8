package org.linaxis.engine.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.LimitSetting;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.parts.Profile;

/** The limits that a file sets for one axis: its own over the machine's, and those over the profile's. */
public final class Limits {
    /** A limit that the file sets, and who sets it: "profile", "machine" or "axis". */
    public record Setting(String id, double value, String level) {}

    private final Map<String, Setting> settings = new TreeMap<>();
    private final Axis axis;

    Limits(Machine machine, Axis axis) {
        this.axis = axis;
        machine.optionalProfile().ifPresent(profile -> read(profile, "profile"));
        read(machine, "machine");
        read(axis, "axis");
        axis.draft().get(Axis.REQUIRED_LIFE).ifPresent(life -> set(Limit.REQUIRED_LIFE.id(), life, "axis"));
    }

    /** The limits that a profile, a machine or an axis sets; none for any other part. */
    public static List<LimitSetting> setBy(Part owner) {
        if (owner instanceof Profile profile) {
            return profile.limits();
        }
        return owner instanceof Machine machine
                ? machine.limits()
                : owner instanceof Axis own ? own.limits() : List.of();
    }

    private void read(Part owner, String level) {
        for (LimitSetting limit : setBy(owner)) {
            limit.draft()
                    .get(LimitSetting.VALUE)
                    .ifPresent(value -> set(limit.id().orElse(""), value, level));
        }
    }

    private void set(String id, double value, String level) {
        if (Double.isFinite(value)) {
            settings.put(id, new Setting(id, value, level));
        }
    }

    /** The limits that the file sets, by id. */
    public Map<String, Setting> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /** The settings in force that their limits do not allow. */
    List<InputProblem> outOfRange(Map<String, Limit> declared) {
        List<InputProblem> problems = new ArrayList<>();
        for (Setting setting : settings.values()) {
            Optional.ofNullable(declared.get(setting.id()))
                    .flatMap(limit -> limit.objection(setting.value()))
                    .ifPresent(objection -> problems.add(new InputProblem(
                            axis.path(),
                            "",
                            Message.of(
                                    "The {} sets limit {} to {}, but it {}.",
                                    setting.level(),
                                    setting.id(),
                                    setting.value(),
                                    objection))));
        }
        return problems;
    }

    /** The limit in force. */
    public Figure figure(Limit limit) {
        Setting setting = settings.get(limit.id());
        if (setting == null) {
            return Figure.of(limit.id(), limit.label(), limit.defaultValue(), limit.unit())
                    .origin(Figure.Origin.DEFAULT_LIMIT)
                    .method(limit.basis());
        }
        if (limit.equals(Limit.REQUIRED_LIFE) && axis.hasRequiredLife()) {
            return axis.requiredLife();
        }
        return Figure.of(limit.id(), limit.label(), setting.value(), limit.unit())
                .origin(Figure.Origin.GIVEN)
                .method("Set by the " + setting.level());
    }

    /** What must hold for a rule under these limits. */
    public Message requirement(Rule rule) {
        return rule.requirement(limit -> figure(limit).value());
    }
}
