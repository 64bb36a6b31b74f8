package org.linaxis.calc.supports;

import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Actuator;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.RetractableSupport;

/** A ball screw that lifts a support does not hold it by itself. */
public final class ActuatorBrake implements Calculation {
    static final Rule RULE = new Rule(
            "support-brake",
            "Actuator brake",
            "A ball screw that moves a retractable support has a brake.",
            Verdict.ERROR);

    @Override
    public Declaration declaration() {
        return Declaration.of("supports.brake").checking(RULE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return !Axis.of(axis).supports(RetractableSupport.class).isEmpty();
    }

    @Override
    public void run(Context context) {
        for (RetractableSupport support : Axis.of(context).supports(RetractableSupport.class)) {
            context.check(RULE, support, () -> brake(support));
        }
    }

    private static Finding brake(RetractableSupport support) {
        if (support.actuatorBrake()) {
            return Finding.of(RULE, support, Verdict.PASS, support.label() + " has a brake on its actuator.");
        }

        if (support.actuator() == Actuator.BALL_SCREW) {
            return Finding.of(
                            RULE,
                            support,
                            Verdict.ERROR,
                            support.label()
                                    + " is lifted by a ball screw without a brake, which the screw's weight drives back.")
                    .causedBy("no-brake")
                    .remedy("Give the actuator a brake, or take another kind.");
        }
        return Finding.of(
                RULE, support, Verdict.PASS, support.label() + " is not moved by a ball screw, so it needs no brake.");
    }
}
