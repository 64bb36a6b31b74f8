package org.linaxis.calc.drive;

import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Nut;

/** The ratio of the drive, and the inertia that the motor has to accelerate. */
public final class Inertia implements Calculation {
    static final String LOAD = "drive.inertia";
    static final String ROTOR = Ids.ROTATING_INERTIA;
    static final String RATIO = "drive.ratio";
    static final String EFFICIENCY = "drive.efficiency";

    @Override
    public Declaration declaration() {
        return Declaration.of("drive.inertia")
                .needing(Ids.SCREW_INERTIA, Ids.DRIVEN_MASS)
                .yielding(RATIO, EFFICIENCY, ROTOR, LOAD);
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        Part owner = axis.hasDrive() ? axis.drive() : axis;
        context.attempt(() -> context.publish(rotor(context).on(owner)), ROTOR);
        Train train = new Train(axis);
        Figure ratio = context.publish(train.ratio().on(owner));
        context.publish(train.efficiency().on(owner));
        Figure rotor = context.value(ROTOR);
        Figure mass = context.value(Ids.DRIVEN_MASS);
        Figure lead = axis.screw().lead();
        Figure transmission = train.inertia();
        double atScrew = rotor.value() + mass.value() * Math.pow(lead.value() / (2000 * Math.PI), 2);
        context.publish(Figure.of(
                        LOAD,
                        "Load inertia at the motor",
                        transmission.value() + atScrew / Math.pow(ratio.value(), 2),
                        "kg·m²")
                .formula("Jt + (J + m·(Ph / (2000·π))²) / i²")
                .with("Jt", transmission)
                .with("J", rotor)
                .with("m", mass)
                .with("Ph", lead)
                .with("i", ratio)
                .method("Equal kinetic energy, with the heaviest payload and without the motor's own inertia")
                .on(owner));
    }

    private static Figure rotor(Context context) {
        Axis axis = Axis.of(context);
        if (!Screws.nutRotates(axis)) {
            return Inputs.restated(ROTOR, "Inertia of the rotating screw", "Js", context.value(Ids.SCREW_INERTIA))
                    .method("The screw turns");
        }
        Figure nut = axis.drive().optionalNutInertia().orElseGet(() -> sleeve(axis));
        return Inputs.restated(ROTOR, "Inertia of the rotating nut", "Jn", nut).method("The nut turns");
    }

    private static Figure sleeve(Axis axis) {
        Nut nut = axis.nut();
        Figure outer = nut.outerDiameter();
        Figure length = nut.length();
        Figure inner = axis.screw().nominalDiameter();
        Figure density = axis.screw().density();
        double inertia = density.value()
                * Math.PI
                * length.value()
                * (Math.pow(outer.value(), 4) - Math.pow(inner.value(), 4))
                / 32
                / 1e15;
        return Inputs.assumed(nut, "Inertia of the nut as a steel sleeve, without its bearing", inertia, "kg·m²")
                .formula("ρ·π·l·(D⁴ − d0⁴) / 32 / 1e15")
                .with("ρ", density)
                .with("l", length)
                .with("D", outer)
                .with("d0", inner);
    }
}
