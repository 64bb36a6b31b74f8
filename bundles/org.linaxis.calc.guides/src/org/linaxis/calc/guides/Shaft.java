package org.linaxis.calc.guides;

import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.parts.EndHolder;
import org.linaxis.engine.parts.GuideShaft;
import org.linaxis.engine.parts.RoundShaftGuide;

/** A round guide shaft between its end holders. */
record Shaft(GuideShaft part, Figure secondMoment, Figure modulus, Figure length, Figure span) {
    /** In kg/m³. */
    private static final double STEEL_DENSITY = 7850;

    /** A holder counts at its middle; one of unknown width at the shaft's end, which is on the safe side. */
    static Shaft of(RoundShaftGuide guide) {
        GuideShaft shaft = guide.shaft();
        Figure outer = shaft.diameter();
        Figure bore = shaft.boreDiameter();
        Figure secondMoment = Figure.of(
                        "guide.secondMoment",
                        "Second moment of area of the shaft",
                        Math.PI * (Math.pow(outer.value(), 4) - Math.pow(bore.value(), 4)) / 64,
                        "mm⁴")
                .formula("π·(D⁴ − d⁴) / 64")
                .with("D", outer)
                .with("d", bore)
                .method("Round section")
                .on(shaft);
        Figure length = guide.length();
        Figure holder = Guides.endHolder(guide)
                .flatMap(EndHolder::optionalWidth)
                .orElse(Inputs.constant("Width of an end holder", 0, "mm"));
        if (holder.value() >= length.value()) {
            throw MissingInput.at(guide, "{} has no free length between its end holders.", guide);
        }
        Figure span = Figure.of("Span between the holders", length.value() - holder.value(), "mm")
                .formula("L − h")
                .with("L", length)
                .with("h", holder);
        return new Shaft(shaft, secondMoment, shaft.elasticModulus(), length, span);
    }

    /** E·I in N·mm². */
    double stiffness() {
        return modulus.value() * secondMoment.value();
    }

    Figure massPerLength() {
        return part.optionalMassPerLength().orElseGet(() -> {
            Figure outer = part.diameter();
            Figure bore = part.boreDiameter();
            double area = Math.PI * (outer.value() * outer.value() - bore.value() * bore.value()) / 4;
            return Figure.of("Mass per length", 1e-6 * STEEL_DENSITY * area, "kg/m")
                    .formula("1e-6·ρ·π·(D² − d²) / 4")
                    .with("ρ", Inputs.constant("Density of steel", STEEL_DENSITY, "kg/m³"))
                    .with("D", outer)
                    .with("d", bore);
        });
    }
}
