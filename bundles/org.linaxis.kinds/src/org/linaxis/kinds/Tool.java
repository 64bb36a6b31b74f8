package org.linaxis.kinds;

import java.util.Locale;
import java.util.function.Function;
import org.linaxis.engine.ChildKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.snapshot.PartType;

/**
 * An entry of the palette.
 *
 * @param help one sentence on what it adds
 * @param slot where the part goes, in the axis or in its drive
 * @param starter makes the part, sized to suit the axis, with its guesses marked
 */
public record Tool(
        String label,
        String help,
        Group group,
        Class<? extends Part> view,
        ChildKey<?> slot,
        Function<Site, Draft> starter) {
    /** The palette's headings, in their order. */
    public enum Group {
        SCREW("Screw"),
        GUIDES("Guides"),
        SUPPORTS("Supports"),
        DRIVE("Drive"),
        DUTY("Duty");

        private final String label;

        Group(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Its label as a file name, which is that of its icon: "ball-screw". */
    public String id() {
        return label.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    public boolean inDrive() {
        return !PartType.of(Axis.class).slots().containsKey(slot.name());
    }
}
