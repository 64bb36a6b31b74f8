package org.linaxis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.units.Numbers;

/**
 * A verdict that flipped or a margin that moved.
 *
 * @param path the part in the new revision; for a finding that is gone, its axis there
 * @param figures the compared figures that moved, as "permissible speed 474 1/min → 1317 1/min", or empty
 */
public record FindingChange(
        Rule rule, String part, String path, Optional<Standing> before, Optional<Standing> after, Message figures) {
    /** A margin has moved when what is available over what is needed has changed by more than this share. */
    private static final double NOISE = 1e-6;

    /** What one revision found. */
    public record Standing(Verdict verdict, boolean waived, OptionalDouble margin, Message statement) {
        static Standing of(AxisResult result, Finding finding) {
            return new Standing(finding.verdict(), result.isWaived(finding), finding.margin(), finding.statement());
        }

        /** The verdict as it counts: a waived finding is for information. */
        public Verdict effective() {
            return waived ? Verdict.INFO : verdict;
        }

        /** "error -21 %", or "waived error -21 %". */
        public String text() {
            return ((waived ? "waived " : "") + verdict.id().replace('-', ' ') + " " + marginText()).strip();
        }

        public String marginText() {
            return margin.isPresent() ? Numbers.margin(margin.getAsDouble()) : "";
        }
    }

    static Message figures(Optional<Finding> before, Optional<Finding> after) {
        Finding.Comparison old = before.flatMap(Finding::comparison).orElse(null);
        Finding.Comparison current = after.flatMap(Finding::comparison).orElse(null);
        if (old == null || current == null) {
            return Message.NONE;
        }
        List<Message> moved = new ArrayList<>();
        describe(old.actual(), current.actual(), moved);
        describe(old.limit(), current.limit(), moved);
        return Message.join(", ", moved);
    }

    private static void describe(Figure old, Figure current, List<Message> moved) {
        if (!old.unit().equals(current.unit()) || !Numbers.areAlike(old.value(), current.value())) {
            moved.add(Message.of(
                    "{} {} → {}",
                    Message.inSentence(current.label()),
                    Quantity.of(old).against(current.value()),
                    Quantity.of(current).against(old.value())));
        }
    }

    /** The figures that moved; failing those, what is found now, or else what was. */
    public Message detail() {
        if (!figures.isEmpty()) {
            return figures;
        }
        return after.filter(now -> now.verdict() != Verdict.NOT_APPLICABLE)
                .map(Standing::statement)
                .orElseGet(() ->
                        Message.of("It was: {}", before.map(Standing::statement).orElse(Message.NONE)));
    }

    /** Whether the verdict is another, or has been waived or ceased to be. */
    public boolean flipped() {
        return !before.map(Standing::verdict).equals(after.map(Standing::verdict))
                || !before.map(Standing::waived).equals(after.map(Standing::waived));
    }

    boolean moved() {
        return before.map(standing -> standing.margin().isPresent()).equals(Optional.of(true))
                        != after.map(standing -> standing.margin().isPresent()).equals(Optional.of(true))
                || Math.abs(shift()) > NOISE;
    }

    /** Whether the change shows in the rounded margins. */
    public boolean isVisible() {
        return flipped() || !before.map(Standing::marginText).equals(after.map(Standing::marginText));
    }

    /** Whether an error counts that did not before. */
    public boolean isNewError() {
        return effective(after) == Verdict.ERROR && effective(before) != Verdict.ERROR;
    }

    Verdict effectiveAfter() {
        return effective(after);
    }

    private static Verdict effective(Optional<Standing> standing) {
        return standing.map(Standing::effective).orElse(Verdict.NOT_APPLICABLE);
    }

    /** The new margin, or the greatest number where there is none. */
    double marginAfter() {
        return after.map(standing -> standing.margin().orElse(Double.MAX_VALUE)).orElse(Double.MAX_VALUE);
    }

    private double shift() {
        double old = before.map(standing -> standing.margin().orElse(0)).orElse(0.0);
        double current = after.map(standing -> standing.margin().orElse(0)).orElse(0.0);
        return (current - old) / Math.max(1, 1 + old);
    }
}
