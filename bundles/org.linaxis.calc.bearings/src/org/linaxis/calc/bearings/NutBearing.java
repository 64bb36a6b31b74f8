package org.linaxis.calc.bearings;

import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Phases;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Nut;

/** What the bearing of a rotating nut must be rated for. It turns under the whole force, and the axis does not describe it. */
public final class NutBearing implements Calculation {
    static final Rule RULE = new Rule(
            "nut-bearing",
            "Rotating nut's bearing",
            "A rotating nut's own bearing is not checked; this gives the ratings to order it by.",
            Verdict.INFO);

    private static final String DYNAMIC = "bearing.nut.minDynamicRating";
    private static final String STATIC = "bearing.nut.minStaticRating";

    @Override
    public Declaration declaration() {
        return Declaration.of("bearings.nutBearing")
                .needing(Phases.ID, Ids.MEAN_SPEED, Ids.MAX_SPEED, Ids.MAX_FORCE)
                .yielding(DYNAMIC, STATIC)
                .checking(RULE)
                .limitedBy(Limit.REQUIRED_LIFE, EndBearings.SAFETY);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Screws.nutRotates(Axis.of(axis));
    }

    @Override
    public void run(Context context) {
        Nut nut = Axis.of(context).nut();
        Figure dynamic = context.publish(dynamicRating(context).on(nut));
        Figure force = context.value(Ids.MAX_FORCE);
        Figure safety = context.limit(EndBearings.SAFETY);
        Figure resting = context.publish(
                Figure.of(STATIC, "Least static rating of the nut's bearing", safety.value() * force.value(), "N")
                        .formula("S·Fmax")
                        .with("S", safety)
                        .with("Fmax", force)
                        .method("With the static safety of an end bearing")
                        .on(nut));
        context.report(Finding.of(
                RULE,
                nut,
                Verdict.INFO,
                Message.of(
                        "{} turns in a bearing of its own, which is not checked. Before its own preload, that needs axial"
                                + " ratings of {} dynamic and {} static, and a limiting speed of {}.",
                        nut,
                        dynamic,
                        resting,
                        context.value(Ids.MAX_SPEED))));
    }

    private static Figure dynamicRating(Context context) {
        Phases phases = Phases.of(context);
        Figure load = Figure.of("Equivalent load", phases.equivalentLoad(Math::abs, 3), "N")
                .formula("(Σ(|F|³·|n|·q) / Σ(|n|·q))^(1/3)")
                .with("phases", phases.table().summary());
        Figure shocks = Axis.of(context).loadFactor();
        Figure speed = context.value(Ids.MEAN_SPEED);
        Figure life = context.limit(Limit.REQUIRED_LIFE);
        Figure reliability = Inputs.reliabilityFactor(Axis.of(context));
        double millions = 60 * speed.value() * life.value() / (1e6 * reliability.value());
        return Figure.of(
                        DYNAMIC,
                        "Least dynamic rating of the nut's bearing",
                        shocks.value() * load.value() * Math.cbrt(millions),
                        "N")
                .formula("fw·P·(60·nm·Lh / (1e6·fr))^(1/3)")
                .with("fw", shocks)
                .with("P", load)
                .with("nm", speed)
                .with("Lh", life)
                .with("fr", reliability)
                .method("The rating life of a ball bearing under axial load, without its own preload or a belt's pull");
    }
}
