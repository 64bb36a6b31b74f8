package org.linaxis.calc.shaft;

import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.layout.Core;
import org.linaxis.calc.shaft.layout.ScrewSection;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Screw;

/** How much longer than a solid screw a hollow one can be at the same axial frequency. */
public final class HollowShaft implements Calculation {
    @Override
    public Declaration declaration() {
        return Declaration.of("shaft.hollow")
                .needing("slenderness.maxLength")
                .yielding("hollow.lengthFactor", "hollow.length");
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Axis.of(axis).screw().boreDiameter().value() > 0;
    }

    @Override
    public void run(Context context) {
        Screw screw = Axis.of(context).screw();
        ScrewSection section = Shafts.section(screw);
        Figure bore = screw.boreDiameter();
        Figure outer = loadedDiameter(screw);
        Figure ratio = Figure.of("Bore ratio", bore.value() / outer.value(), "")
                .formula("db/dc")
                .with("db", bore)
                .with("dc", outer);
        Figure modulus = screw.elasticModulus();
        Figure density = screw.density();
        Core core = new Core("", section.coreModulus(), section.coreDensity(), "");
        Figure factor = context.publish(Figure.of(
                        "hollow.lengthFactor",
                        "Length factor of the hollow shaft",
                        core.lengthFactor(ratio.value(), modulus.value(), density.value()),
                        "")
                .formula("sqrt(((1 − n²)·E + n²·Et)/((1 − n²)·ρ + n²·ρt)/(E/ρ))")
                .with("n", ratio)
                .with("E", modulus)
                .with("ρ", density)
                .with("Et", screw.optionalCoreModulus().orElse(Figure.of("Core modulus", 0, "MPa")))
                .with("ρt", screw.optionalCoreDensity().orElse(Figure.of("Core density", 0, "kg/m³")))
                .method("Equal axial frequency of the solid and the hollow shaft")
                .on(screw));
        Figure solid = context.value("slenderness.maxLength");
        context.publish(
                Figure.of("hollow.length", "Length at equal axial frequency", factor.value() * solid.value(), "mm")
                        .formula("k·lmax")
                        .with("k", factor)
                        .with("lmax", solid)
                        .method("Equal axial frequency of the solid and the hollow shaft")
                        .note("For comparison; the critical speed is what limits the length.")
                        .on(screw));
    }

    /** Where the balls touch the screw, and no less than its root. */
    private static Figure loadedDiameter(Screw screw) {
        Figure root = screw.rootDiameter();
        if (!(screw instanceof BallScrew rolling)) {
            return root;
        }
        Figure pitch = screw.pitchDiameter();
        Figure ball = rolling.ballDiameter();
        Figure angle = rolling.contactAngle();
        double contact = pitch.value() - ball.value() * Math.cos(Math.toRadians(angle.value()));
        return contact < root.value()
                ? root
                : Figure.of("Contact diameter", contact, "mm")
                        .formula("Dpw − Dw·cos(α)")
                        .with("Dpw", pitch)
                        .with("Dw", ball)
                        .with("α", angle);
    }
}
