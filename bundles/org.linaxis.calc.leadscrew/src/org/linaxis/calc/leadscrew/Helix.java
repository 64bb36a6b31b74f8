package org.linaxis.calc.leadscrew;

import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.parts.TrapezoidalScrew;
import org.linaxis.mechanics.thread.SlidingThread;

/** The thread's pitch diameter and lead angle. */
public final class Helix extends LeadScrewCalculation {
    @Override
    public Declaration declaration() {
        return Declaration.of("leadscrew.helix").yielding(Ids.PITCH_DIAMETER, LEAD_ANGLE);
    }

    @Override
    public void run(Context context) {
        TrapezoidalScrew screw = screw(context);
        Figure diameter = context.publish(Inputs.restated(
                        Ids.PITCH_DIAMETER,
                        "Pitch diameter",
                        "d2",
                        screw.optionalPitchDiameter().orElseGet(() -> basicPitchDiameter(screw)))
                .method("As given, or else that of the basic profile")
                .on(screw));
        Figure lead = screw.lead();
        double angle = new SlidingThread(diameter.value(), lead.value(), 0, 0).leadAngle();
        context.publish(Figure.of(LEAD_ANGLE, "Lead angle", Math.toDegrees(angle), "°")
                .formula("atan(Ph / (π·d2))")
                .with("Ph", lead)
                .with("d2", diameter)
                .method("The helix at the pitch diameter")
                .on(screw));
    }

    static Figure basicPitchDiameter(TrapezoidalScrew screw) {
        Figure nominal = screw.nominalDiameter();
        Figure pitch = screw.pitch();
        if (pitch.value() >= nominal.value()) {
            throw MissingInput.at(
                    screw, "{} has no core: its pitch of {} is not less than its diameter.", screw, pitch);
        }
        return Figure.of("Basic pitch diameter", nominal.value() - pitch.value() / 2, "mm")
                .formula("d0 − P / 2")
                .with("d0", nominal)
                .with("P", pitch);
    }
}
