package org.linaxis.compare;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linaxis.engine.Message;

/**
 * One difference in what the designer or a reviewer wrote.
 *
 * @param part what a message calls the element
 * @param path the element in the new revision; for one that was removed, its parent there
 * @param id the attribute's name or the limit's id; for a whole element, its type
 * @param label the same in words
 * @param unit the unit of both numbers, or empty
 */
public record Change(
        Kind kind, String part, String path, String id, String label, String unit, Side before, Side after) {
    /** What kind of thing changed. */
    public enum Kind {
        ADDED,
        REMOVED,
        /** A part became one of another type. */
        REPLACED,
        RENAMED,
        REORDERED,
        INPUT,
        LIMIT,
        COMMENT,
        WAIVER
    }

    /**
     * One revision's state.
     *
     * @param words the state, with its unit; empty where the thing is not there
     */
    public record Side(Message words, OptionalDouble number) {
        static final Side ABSENT = of("");

        static Side of(String text) {
            return of(Message.plain(text));
        }

        static Side of(Message words) {
            return new Side(words, OptionalDouble.empty());
        }
    }

    /** What was done: "added", "changed" and so on. */
    public String verb() {
        return switch (kind) {
            case INPUT, LIMIT -> "changed";
            case COMMENT, WAIVER ->
                before.words().isEmpty() ? "added" : after.words().isEmpty() ? "removed" : "changed";
            default -> kind.name().toLowerCase(Locale.ROOT);
        };
    }

    /** By how much a number grew, as "+25 %", where that is defined. */
    public Optional<String> growth() {
        double old = before.number().orElse(0);
        double ratio = after.number().orElse(Double.NaN) / old;
        long percent = Math.round((ratio - 1) * 100);
        boolean telling = old > 0 && ratio > 0 && ratio < 10 && percent != 0;
        return telling ? Optional.of((percent > 0 ? "+" : "") + percent + " %") : Optional.empty();
    }
}
