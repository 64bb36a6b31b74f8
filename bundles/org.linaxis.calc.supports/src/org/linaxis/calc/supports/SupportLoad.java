package org.linaxis.calc.supports;

import org.linaxis.calc.shaft.input.Mounting;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.sweep.Shaft;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;

/** The hand estimates of a support's load and spacing, to be shown beside the beam's reactions. */
public final class SupportLoad implements Calculation {
    @Override
    public Declaration declaration() {
        return Declaration.of("supports.estimates")
                .needing("screw.massPerLength")
                .yielding("supports.forceEstimate", "supports.spacing");
    }

    @Override
    public boolean appliesTo(Part axis) {
        return !Axis.of(axis).supports().isEmpty();
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        Figure length = Mounting.length(axis);
        Figure count = Figure.of("Supports and pairs", axis.supports().size(), "");
        context.publish(Figure.of(
                        "supports.spacing", "Even spacing of the supports", length.value() / (count.value() + 1), "mm")
                .formula("l/(kp + 1)")
                .with("l", length)
                .with("kp", count)
                .method(Numbered.METHOD)
                .on(axis));
        Figure mass = context.value("screw.massPerLength");
        double weight = mass.value() * length.value() / 1000 * Shaft.GRAVITY * Shafts.levelness(axis);
        context.publish(
                Figure.of("supports.forceEstimate", "Estimate of a support's radial force", weight / count.value(), "N")
                        .formula("m·l·9.81·cos(i)/(1000·kp)")
                        .with("m", mass)
                        .with("l", length)
                        .with("i", axis.inclination())
                        .with("kp", count)
                        .method(Numbered.METHOD)
                        .note("For comparison; the parts are sized for the beam's reactions.")
                        .on(axis));
    }
}
