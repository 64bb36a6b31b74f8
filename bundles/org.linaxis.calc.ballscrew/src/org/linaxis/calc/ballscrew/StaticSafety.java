package org.linaxis.calc.ballscrew;

import java.util.Set;
import org.linaxis.calc.common.Ids;
import org.linaxis.engine.Aspect;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.BallScrew;

/** The greatest force against the load at which the balls dent their tracks. */
public final class StaticSafety extends BallScrewCalculation {
    static final Limit SAFETY =
            Limit.safety("screw.staticSafety", "Static safety of a ball screw", 2, "Usual for machine tools");
    static final Rule RULE = new Rule(
            "screw-static-safety",
            "Screw static safety",
            Message.of("The ball screw's static rating is at least {} times the greatest force.", SAFETY),
            Verdict.ERROR);

    @Override
    public Declaration declaration() {
        return Declaration.of("ballscrew.staticSafety")
                .needing(Ids.MAX_FORCE, Ratings.STATIC)
                .yielding("rating.staticSafety")
                .checking(Set.of(Aspect.THREAD), RULE)
                .limitedBy(SAFETY);
    }

    @Override
    public void run(Context context) {
        BallScrew screw = screw(context);
        Figure force = context.value(Ids.MAX_FORCE);
        if (force.value() == 0) {
            context.report(Finding.of(RULE, screw, Verdict.NOT_APPLICABLE, screw.label() + " carries no force."));
            return;
        }
        Figure rating = context.value(Ratings.STATIC);
        Figure safety =
                context.publish(Figure.of("rating.staticSafety", "Static safety", rating.value() / force.value(), "")
                        .formula("C0a / Fmax")
                        .with("C0a", rating)
                        .with("Fmax", force)
                        .method("After ISO 3408-5")
                        .on(screw));
        context.report(Finding.atLeast(RULE, screw, safety, context.limit(SAFETY))
                .remedy("Take a nut with more turns or a thicker screw, or lower the greatest force."));
    }
}
