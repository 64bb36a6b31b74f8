package org.linaxis.engine;

import java.util.function.ToDoubleFunction;

/**
 * A check that gives verdicts.
 *
 * @param id its name in files and JSON, such as {@code critical-speed}
 * @param title a few words for lists, such as "Critical speed"
 * @param requirement one sentence that says what must hold; give it each {@link Limit} itself, never its default
 * @param severity the verdict when a figure is beyond its limit
 */
public record Rule(String id, String title, Message requirement, Verdict severity) {
    public Rule {
        if (id.isBlank() || !(severity.isFailure() || severity == Verdict.INFO)) {
            throw new IllegalArgumentException("a rule needs an id, and error, warning or info as its severity");
        }
    }

    /** A rule whose description names no limit. */
    public Rule(String id, String title, String description, Verdict severity) {
        this(id, title, Message.plain(description), severity);
    }

    /** The requirement with the limits in force. */
    public Message requirement(ToDoubleFunction<Limit> inForce) {
        return requirement.withLimits(inForce);
    }

    /** The requirement with each limit's id in brackets, since its value depends on the axis. */
    public String description() {
        return requirement.toString();
    }
}
