package org.linaxis.calc.supports;

import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.ClutchSupportPair;

/** Clutch-driven supports take their motion from the screw, so that must turn. */
public final class ClutchDrive implements Calculation {
    static final Rule RULE = new Rule(
            "support-clutch",
            "Clutch supports driven",
            "Clutch-driven supports are on a screw that turns.",
            Verdict.ERROR);

    @Override
    public Declaration declaration() {
        return Declaration.of("supports.clutch").checking(RULE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return !Axis.of(axis).supports(ClutchSupportPair.class).isEmpty();
    }

    @Override
    public void run(Context context) {
        for (ClutchSupportPair pair : Axis.of(context).supports(ClutchSupportPair.class)) {
            context.report(
                    Screws.nutRotates(Axis.of(context))
                            ? Finding.of(
                                            RULE,
                                            pair,
                                            Verdict.ERROR,
                                            pair.label()
                                                    + " cannot move, since the nut turns and the screw stands still; it is left out.")
                                    .causedBy("standing-screw")
                                    .remedy("Take rod or rope supports, or turn the screw.")
                            : Finding.of(RULE, pair, Verdict.PASS, pair.label() + " is driven by the turning screw."));
        }
    }
}
