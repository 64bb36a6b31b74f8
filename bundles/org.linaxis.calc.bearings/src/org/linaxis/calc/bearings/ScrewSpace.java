package org.linaxis.calc.bearings;

import java.util.Optional;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;

/** Whether the screw fits the room that the axis gives it. */
public final class ScrewSpace implements Calculation {
    static final Rule RULE = new Rule(
            "screw-space",
            "Room for the screw",
            "The screw is no thicker and no longer than the axis has room for.",
            Verdict.WARNING);

    @Override
    public Declaration declaration() {
        return Declaration.of("bearings.screwSpace").checking(RULE);
    }

    @Override
    public boolean appliesTo(Part part) {
        Axis axis = Axis.of(part);
        return axis.hasMaxScrewDiameter() || axis.hasMaxScrewLength();
    }

    @Override
    public void run(Context context) {
        check(
                context,
                Screw.NOMINAL_DIAMETER,
                Axis.of(context).optionalMaxScrewDiameter(),
                "Take a thinner screw, or make more room.");
        check(
                context,
                Screw.LENGTH,
                Axis.of(context).optionalMaxScrewLength(),
                "Shorten the screw and its stroke, or make more room.");
    }

    private static void check(Context context, AttributeKey<Screw, Double> size, Optional<Figure> room, String remedy) {
        Screw screw = Axis.of(context).screw();
        room.ifPresent(limit -> context.check(
                RULE,
                screw,
                () -> fit(RULE, screw, size.figure(screw), limit)
                        .causedBy(size.name())
                        .remedy(remedy)));
    }

    /** A size may equal its limit, so a pass has no margin: that would say nothing about the design's reserve. */
    static Finding fit(Rule rule, Part part, Figure size, Figure limit) {
        Finding finding = Finding.atMost(rule, part, size, limit);
        return finding.verdict() == Verdict.PASS
                ? Finding.of(rule, part, Verdict.PASS, finding.statement())
                        .basedOn(size)
                        .basedOn(limit)
                : finding;
    }
}
