package org.linaxis.calc.bearings;

import org.linaxis.calc.common.Ids;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.Axis;

/** The frequency at which the carriage swings along the axis. */
public final class AxialFrequency implements Calculation {
    private static final String ID = "frequency.axial";

    @Override
    public Declaration declaration() {
        return Declaration.of("bearings.axialFrequency")
                .needing(AxialStiffness.AXIS, Ids.DRIVEN_MASS, Ids.SCREW_MASS)
                .yielding(ID);
    }

    @Override
    public void run(Context context) {
        Figure mass = context.value(Ids.DRIVEN_MASS);
        Figure stiffness = context.value(AxialStiffness.AXIS);
        Figure screw = context.value(Ids.SCREW_MASS);
        double frequency = Math.sqrt(1e6 * stiffness.value() / (mass.value() + screw.value() / 3)) / (2 * Math.PI);
        context.publish(Figure.of(ID, "Axial natural frequency", frequency, "Hz")
                .formula("sqrt(1e6·R / (m + ms / 3)) / (2·π)")
                .with("R", stiffness)
                .with("m", mass)
                .with("ms", screw)
                .method("Rayleigh's method: the carriage and a third of the screw on the least stiffness")
                .note(
                        screw.value() > mass.value()
                                ? "The screw outweighs the carriage, so the real frequency may be 10 % or more below this."
                                : "")
                .at(stiffness.position().orElseThrow())
                .on(Axis.of(context)));
    }
}
