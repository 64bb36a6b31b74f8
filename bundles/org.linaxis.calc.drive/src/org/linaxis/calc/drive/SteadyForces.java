package org.linaxis.calc.drive;

import java.util.Arrays;
import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Phases;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Context;
import org.linaxis.engine.parts.Axis;

/** The force on one screw in each phase without that which accelerates the carriage, in N. */
final class SteadyForces {
    private SteadyForces() {}

    static double[] of(Context context) {
        double[] forces = context.table(Phases.ID).numbers("force");
        context.optionalTable(Ids.MOTION).ifPresent(motion -> {
            double mass = context.value(Ids.MOVING_MASS).value();
            double share = Screws.loadShare(Axis.of(context)).value() / 100;
            Arrays.setAll(
                    forces,
                    i -> forces[i]
                            - share * (mass + motion.number(i, "payload")) * motion.number(i, "acceleration") / 1000);
        });
        return forces;
    }
}
