package org.linaxis.model.edit;

import java.util.Optional;
import java.util.stream.Stream;
import org.linaxis.engine.Edit;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.snapshot.Drafts;

/** The names and copies of axes. */
public final class Axes {
    private Axes() {}

    /** The name, or with a number after it the first that no axis has. */
    public static String freeName(Machine machine, String wanted) {
        String name = wanted;
        for (int number = 2; isTaken(machine, name); number++) {
            name = wanted + ' ' + number;
        }
        return name;
    }

    /** The first of the usual letters that is free. */
    public static String nextName(Machine machine) {
        return Stream.of("X", "Y", "Z", "U", "V", "W")
                .filter(name -> !isTaken(machine, name))
                .findFirst()
                .orElseGet(() -> freeName(machine, "X"));
    }

    /** What is wrong with a name for another axis. */
    public static Optional<String> objection(Machine machine, String name) {
        if (name.isBlank()) {
            return Optional.of("An axis needs a name.");
        }
        return isTaken(machine, name) ? Optional.of("Another axis has this name.") : Optional.empty();
    }

    private static boolean isTaken(Machine machine, String name) {
        return machine.axes().stream().anyMatch(axis -> name(axis).equals(name.strip()));
    }

    /** The axis's name, or for one without, its label. */
    public static String name(Axis axis) {
        return axis.name().map(String::strip).filter(name -> !name.isEmpty()).orElse(axis.label());
    }

    /** Whether these are two states of one axis. In a file without ids only the name can tell. */
    public static boolean isSame(Axis axis, Axis other) {
        return axis.id().equals(other.id()) && (axis.hasId() || name(axis).equals(name(other)));
    }

    /** Adds a copy under a free name. Comments and waivers stay behind: nobody has reviewed the copy. */
    public static Edit duplicate(Machine machine, Axis axis) {
        return Edit.add(
                machine,
                Machine.AXES,
                Drafts.withoutAnywhere(Drafts.withoutAnywhere(axis.draft(), Element.WAIVERS), Element.COMMENTS)
                        .with(Element.NAME, freeName(machine, name(axis) + " copy")));
    }
}
