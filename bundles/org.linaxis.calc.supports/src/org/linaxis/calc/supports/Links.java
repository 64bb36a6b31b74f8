package org.linaxis.calc.supports;

import java.util.List;
import org.linaxis.calc.shaft.input.Mounting;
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
import org.linaxis.engine.parts.RodSupportPair;
import org.linaxis.engine.parts.RopeSupportPair;
import org.linaxis.engine.parts.SupportPair;
import org.linaxis.kinds.supports.PairKind;

/** The rod or ropes that pull a pair of supports along. */
public final class Links implements Calculation {
    static final Limit SAFETY = Limit.safety(
            "supports.linkSafety", "Safety of a support's rod or rope", 3, "From the thesis on long ball screws");
    static final Rule RULE = new Rule(
            "support-link",
            "Rod or rope",
            Message.of("A rod or rope is thick enough for {} times its pull.", SAFETY),
            Verdict.ERROR);

    @Override
    public Declaration declaration() {
        return Declaration.of("supports.links")
                .needing("reaction.*")
                .yielding("support.*")
                .checking(RULE)
                .limitedBy(SAFETY);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return !pairs(Axis.of(axis)).isEmpty();
    }

    private static List<Numbered<SupportPair>> pairs(Axis axis) {
        return Numbered.all(axis, SupportPair.class).stream()
                .filter(pair -> PairKind.of(pair.part()).gap().isPresent())
                .toList();
    }

    @Override
    public void run(Context context) {
        for (Numbered<SupportPair> pair : pairs(Axis.of(context))) {
            context.attempt(() -> context.publish(linkLength(Axis.of(context), pair)), pair.id("linkLength"));
            context.check(RULE, pair.part(), () -> strength(context, pair));
        }
    }

    private static Figure linkLength(Axis axis, Numbered<SupportPair> pair) {
        Figure length = Mounting.length(axis);
        if (pair.part() instanceof RodSupportPair) {
            return pair.figure("linkLength", "Rod length for even spans", length.value() / 2, "mm")
                    .formula("l/2")
                    .with("l", length)
                    .note("For a single pair.");
        }
        Figure width = pair.part().width();
        Figure count = Figure.of(
                "Rope-towed pairs", axis.supports(RopeSupportPair.class).size(), "");
        return pair.figure(
                        "linkLength",
                        "Length of one rope",
                        (length.value() - width.value()) / (2 * count.value()),
                        "mm")
                .formula("(l − lp)/(2·p)")
                .with("l", length)
                .with("lp", width)
                .with("p", count)
                .note("From one support to the next; a pair's own rope length counts from the nut.");
    }

    private static Finding strength(Context context, Numbered<SupportPair> pair) {
        SupportPair part = pair.part();
        Figure friction = part.friction();
        Figure force = drawnLoad(context, pair);
        Figure pull =
                context.publish(pair.figure("pull", "Pull in the rod or rope", friction.value() * force.value(), "N")
                        .formula("f·F")
                        .with("f", friction)
                        .with("F", force));
        Figure safety = context.limit(SAFETY);
        Figure stress = part.permissibleStress();
        String link = part instanceof RodSupportPair ? "rod" : "rope";
        Figure least = context.publish(pair.figure(
                        "minLinkDiameter",
                        "Least " + link + " diameter",
                        Math.sqrt(4 * safety.value() * pull.value() / (Math.PI * stress.value())),
                        "mm")
                .formula("sqrt(4·S·Fp/(π·σ))")
                .with("S", safety)
                .with("Fp", pull)
                .with("σ", stress));
        Figure diameter = part instanceof RodSupportPair rod
                ? Numbered.chosen(rod, RodSupportPair.ROD_DIAMETER, "rod diameter", least)
                : Numbered.chosen((RopeSupportPair) part, RopeSupportPair.ROPE_DIAMETER, "rope diameter", least);
        return Finding.atLeast(RULE, part, diameter, least).remedy("Take a thicker or stronger " + link + ".");
    }

    /** Ropes are tied from one support to the next, so each also tows the supports beyond its own. */
    private static Figure drawnLoad(Context context, Numbered<SupportPair> pair) {
        Figure load = pair.reaction(context);
        if (pair.part() instanceof RopeSupportPair own) {
            for (Numbered<RopeSupportPair> other : Numbered.all(Axis.of(context), RopeSupportPair.class)) {
                if (other.part().ropeLength().value() > own.ropeLength().value()) {
                    Figure more = other.reaction(context);
                    load = Figure.of("Radial force on the towed supports", load.value() + more.value(), "N")
                            .formula("F1 + F2")
                            .with("F1", load)
                            .with("F2", more);
                }
            }
        }
        return load;
    }
}
