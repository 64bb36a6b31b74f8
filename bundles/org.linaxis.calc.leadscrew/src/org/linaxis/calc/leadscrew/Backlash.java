package org.linaxis.calc.leadscrew;

import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.TrapezoidalScrew;

/** The play of a new thread, and its lead error. */
public final class Backlash extends LeadScrewCalculation {
    private static final String LEAST = "nut.leastBacklash";

    /** The tolerance of a 7H nut's pitch diameter over that of its 7e screw. */
    private static final double NUT_TOLERANCE = 1.32;

    @Override
    public Declaration declaration() {
        return Declaration.of("leadscrew.backlash").yielding(Ids.TRAVEL_VARIATION, LEAST, Ids.BACKLASH);
    }

    @Override
    public void run(Context context) {
        TrapezoidalScrew screw = screw(context);
        context.publish(
                Inputs.restated(Ids.TRAVEL_VARIATION, "Travel variation over 300 mm", "v300", screw.travelVariation())
                        .method("As given")
                        .on(screw));
        Figure basic = Helix.basicPitchDiameter(screw);
        Figure upper = screw.maxPitchDiameter();
        Figure lower = screw.minPitchDiameter();
        Figure least = Figure.of(
                        "Least clearance on the pitch diameter", Math.max(0, basic.value() - upper.value()), "mm")
                .formula("max(0, d2 − d2max)")
                .with("d2", basic)
                .with("d2max", upper);
        Figure most = Figure.of(
                        "Greatest clearance on the pitch diameter",
                        least.value() + (1 + NUT_TOLERANCE) * (upper.value() - lower.value()),
                        "mm")
                .formula("cmin + (1 + 1.32)·(d2max − d2min)")
                .with("cmin", least)
                .with("d2max", upper)
                .with("d2min", lower);
        context.publish(play(LEAST, "Least backlash", least, screw));
        context.publish(play(Ids.BACKLASH, "Greatest backlash", most, screw));
    }

    private static Figure play(String id, String label, Figure clearance, TrapezoidalScrew screw) {
        Figure angle = screw.threadAngle();
        return Figure.of(id, label, 1000 * clearance.value() * Math.tan(Math.toRadians(angle.value() / 2)), "µm")
                .formula("1000·c·tan(β / 2)")
                .with("c", clearance)
                .with("β", angle)
                .method("A new screw in a 7H nut, whose tolerance is about 1.32 times the screw's")
                .on(screw);
    }
}
