package org.linaxis.calc.ballscrew;

import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;

/** The lead error and the play of a ball screw. */
public final class Accuracy extends BallScrewCalculation {
    @Override
    public Declaration declaration() {
        return Declaration.of("ballscrew.accuracy").needing(Preload.ID).yielding(Ids.TRAVEL_VARIATION, Ids.BACKLASH);
    }

    @Override
    public void run(Context context) {
        BallScrew screw = screw(context);
        context.attempt(() -> context.publish(variation(screw)), Ids.TRAVEL_VARIATION);
        BallNut nut = nut(context);
        Figure preload = context.value(Preload.ID);
        Figure backlash = preload.value() > 0
                ? Figure.of(Ids.BACKLASH, "Backlash", 0, "µm")
                        .formula("0")
                        .with("Fpr", preload)
                        .method("A preloaded nut has no play")
                : Inputs.restated(Ids.BACKLASH, "Backlash", "b", nut.backlash()).method("As given");
        context.publish(backlash.on(nut));
    }

    private static Figure variation(BallScrew screw) {
        Figure toleranceClass = screw.toleranceClass();
        double variation =
                switch ((int) toleranceClass.value()) {
                    case 0 -> 3.5;
                    case 1 -> 6;
                    case 3 -> 12;
                    case 5 -> 23;
                    case 7 -> 52;
                    default -> 210;
                };
        return Figure.of(Ids.TRAVEL_VARIATION, "Travel variation over 300 mm", variation, "µm")
                .formula("table(class)")
                .with("class", toleranceClass)
                .method("After ISO 3408-3")
                .on(screw);
    }
}
