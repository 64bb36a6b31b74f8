package org.linaxis.calc.supports;

import java.util.Map;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.sweep.Sweeps;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Support;

/** Whether a support that carries the screw from below only does hold it. */
public final class CradleHold implements Calculation {
    static final Rule RULE = new Rule(
            "support-cradle",
            "Cradle holds",
            "The screw's weight keeps it in every support that only cradles it from below.",
            Verdict.WARNING);

    private static final String WAY_OUT = "Take a support that encloses the screw.";

    @Override
    public Declaration declaration() {
        return Declaration.of("supports.cradle").needing("reaction.*").checking(RULE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Axis.of(axis).supports().stream().anyMatch(Support::cradle);
    }

    @Override
    public void run(Context context) {
        for (Numbered<Support> support : Numbered.all(Axis.of(context), Support.class)) {
            if (support.part().cradle()) {
                context.check(RULE, support.part(), () -> hold(context, support));
            }
        }
    }

    private static Finding hold(Context context, Numbered<Support> support) {
        Axis axis = Axis.of(context);
        Support cradle = support.part();
        if (Shafts.levelness(axis) == 0) {
            return Finding.of(
                            RULE,
                            cradle,
                            Verdict.WARNING,
                            cradle.label()
                                    + " only cradles the screw, so on a vertical axis it holds nothing and is left out.")
                    .causedBy("vertical")
                    .remedy(WAY_OUT);
        }
        Figure reaction = support.reaction(context);
        Map<Integer, Double> liftOff = Sweeps.weight(Shafts.read(axis).layout()).liftOff();
        if (!liftOff.containsKey(support.index())) {
            return Finding.of(
                            RULE,
                            cradle,
                            Verdict.PASS,
                            Message.of(
                                    "{} carries the screw wherever it is in place, with up to {}.", cradle, reaction))
                    .basedOn(reaction);
        }
        double position = liftOff.getOrDefault(support.index(), 0.0);
        return Finding.of(
                        RULE,
                        cradle,
                        Verdict.WARNING,
                        Message.of(
                                "{} only cradles the screw, which lifts off it with the carriage at {}; where it does, the support"
                                        + " is left out.",
                                cradle,
                                Quantity.of(position, "mm")))
                .causedBy("lift-off", position)
                .remedy(WAY_OUT)
                .basedOn(Figure.of("Radial force", 0, "N").on(cradle).at(position));
    }
}
