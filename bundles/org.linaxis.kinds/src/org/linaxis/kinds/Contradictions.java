package org.linaxis.kinds;

import java.util.ArrayList;
import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.runtime.InputProblem;
import org.linaxis.engine.snapshot.Drafts;

/** Collects the figures of an axis that contradict one another. */
public final class Contradictions {
    /** Positions that differ by less than this, in mm, are the same. */
    public static final double SAME_PLACE = 1e-6;

    private final List<InputProblem> problems = new ArrayList<>();
    private final Axis axis;

    Contradictions(Axis axis) {
        this.axis = axis;
    }

    public Axis axis() {
        return axis;
    }

    List<InputProblem> problems() {
        return problems;
    }

    /** Refuses a figure. The reason is the rest of a sentence that begins with it: "must be 0 or 1". */
    public <P extends Part> void refuse(P part, AttributeKey<? super P, ?> key, String pattern, Object... arguments) {
        refuse(part, key.name(), Message.of("{} {}", stated(part, key), Message.of(pattern, arguments)));
    }

    /** Refuses an attribute, or without one the part as a whole, for a reason that follows the part's label. */
    public void refuse(Part part, String attribute, Message reason) {
        problems.add(new InputProblem(part.path(), attribute, Message.of("{}: {}.", part, reason)));
    }

    /** A figure as a reason names it: "the lead (10 mm)". */
    public static <P extends Part> Message stated(P part, AttributeKey<? super P, ?> key) {
        Figure figure = key.figure(part);
        return Message.of("the {} ({})", Message.inSentence(figure.label()), figure);
    }

    public <P extends Part> void below(
            P part, AttributeKey<? super P, Double> smaller, AttributeKey<? super P, Double> larger) {
        if (Drafts.number(part.draft(), smaller) >= Drafts.number(part.draft(), larger)) {
            refuse(part, smaller, "must be less than {}", stated(part, larger));
        }
    }

    public <P extends Part> void onScrew(P part, AttributeKey<? super P, Double> position) {
        if (Drafts.number(part.draft(), position) > screwLength() + SAME_PLACE) {
            refuse(part, position, "is past the screw's end at {}", axis.screw().length());
        }
    }

    /** In mm, or NaN. */
    public double screwLength() {
        return axis.optionalScrew()
                .map(screw -> Drafts.number(screw.draft(), Screw.LENGTH))
                .orElse(Double.NaN);
    }
}
