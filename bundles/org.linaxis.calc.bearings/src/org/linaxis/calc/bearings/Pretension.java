package org.linaxis.calc.bearings;

import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;

/** Whether the bearings can hold the pre-tension that the screw is given. */
public final class Pretension implements Calculation {
    static final Rule RULE = new Rule(
            "pretension-held",
            "Pre-tension",
            "A pre-tensioned screw has two locating bearings to be stretched between.",
            Verdict.WARNING);

    @Override
    public Declaration declaration() {
        return Declaration.of("bearings.pretension").checking(RULE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Axis.of(axis).screw().pretension().value() > 0;
    }

    @Override
    public void run(Context context) {
        Screw screw = Axis.of(context).screw();
        Figure force = screw.pretension();
        Message stretched = Message.of("{} has a pre-tension of {}", screw, force);
        Finding finding = Screws.locatingBearings(Axis.of(context)).size() > 1
                ? Finding.of(RULE, screw, Verdict.PASS, Message.of("{} between its locating bearings.", stretched))
                : Finding.of(
                                RULE,
                                screw,
                                Verdict.WARNING,
                                Message.of(
                                        "{}, but only one of the two locating bearings that it takes; it is left out.",
                                        stretched))
                        .causedBy("one-locating", force);
        context.report(
                finding.basedOn(force).remedy("Make the other bearing locating too, or remove the pre-tension."));
    }
}
