package org.linaxis.calc.shaft;

import java.util.Optional;
import org.linaxis.calc.common.Screws;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.sweep.Shaft;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;

/** How far a screw that is not quite straight swings out in the phase that comes nearest to its critical speed. */
public final class Whirl implements Calculation {
    /** The length in mm over which straightness is stated. */
    private static final double GAUGE_LENGTH = 300;

    @Override
    public Declaration declaration() {
        return Declaration.of("shaft.whirl")
                .needing(
                        "speed.permissible",
                        "slenderness.freeSpan",
                        "duty.phases",
                        "duty.maxSpeed",
                        "thermal.force",
                        "thermal.coldForce")
                .yielding("whirl.amplitude")
                .limitedBy(CriticalSpeed.SHARE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return !Screws.nutRotates(Axis.of(axis));
    }

    @Override
    public void run(Context context) {
        Screw screw = Axis.of(context).screw();
        Figure permissible = context.value("speed.permissible");
        Shaft shaft = Shafts.read(Axis.of(context));
        double baseForce =
                BeamInputs.baseForce(context, shaft).map(Figure::value).orElse(0.0);
        Optional<Phase> phase = Phase.nearestToWhirl(context.table("duty.phases"), shaft, baseForce);
        Figure critical = critical(
                context, phase.map(nearest -> nearest.lowered(permissible)).orElse(permissible));
        Figure speed = phase.map(Phase::speed).orElse(context.value("duty.maxSpeed"));
        if (speed.value() >= critical.value()) {
            throw MissingInput.at(
                    screw, "{} runs at or above its critical speed, where the amplitude has no bound.", screw);
        }
        Figure span = context.value("slenderness.freeSpan");
        Figure straightness = screw.straightness();
        Figure bow = Figure.of("Bow at rest", straightness.value() * span.value() / GAUGE_LENGTH, "mm")
                .formula("s·l/300")
                .with("s", straightness)
                .with("l", span);
        double ratio = speed.value() / critical.value();
        context.publish(Figure.of("whirl.amplitude", "Whirl amplitude", bow.value() / (1 - ratio * ratio), "mm")
                .formula("e/(1 − (n/nc)²)")
                .with("e", bow)
                .with("n", speed)
                .with("nc", critical)
                .method("Undamped growth of a bow that has the shape of the first mode")
                .note("An estimate: it takes the whole straightness tolerance, in proportion to the longest free span.")
                .on(screw)
                .at(permissible.position().orElse(0)));
    }

    private static Figure critical(Context context, Figure permissible) {
        Figure share = context.limit(CriticalSpeed.SHARE);
        return Figure.of("Critical speed under the phase's axial force", permissible.value() / share.value(), "1/min")
                .formula("np/k")
                .with("np", permissible)
                .with("k", share);
    }
}
