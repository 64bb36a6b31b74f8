package org.linaxis.calc.shaft;

import java.util.ArrayList;
import java.util.List;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.sweep.Peak;
import org.linaxis.calc.shaft.sweep.Shaft;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.HalfSpeedSupportPair;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.parts.SupportPair;

/**
 * The force that it takes to move one screw's sliding supports. The duty needs it, so it needs no other calculation: an axis
 * without sliding supports gets its duty without a beam.
 */
public final class SupportPull implements Calculation {
    private static final String ID = "supports.pull";

    @Override
    public Declaration declaration() {
        return Declaration.of("shaft.supportPull").yielding(ID);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Axis.of(axis).supports().stream().anyMatch(SupportPair.class::isInstance);
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        Shaft shaft = Shafts.read(axis);
        List<Peak> loads = BeamInputs.solve(axis, shaft::weight).together();
        List<Support> supports = axis.supports();
        Figure holds = BeamInputs.holds(axis);
        List<Figure> pulls = new ArrayList<>();
        for (int i = 0; i < supports.size(); i++) {
            if (supports.get(i) instanceof SupportPair pair) {
                Figure load = Figure.of(
                                "Radial force on both supports", loads.get(i).value(), "N")
                        .with("", holds)
                        .with("", axis.inclination())
                        .method(BeamInputs.METHOD)
                        .at(loads.get(i).position());
                pulls.add(pull(pair, load));
            }
        }
        Figure sum = Figure.of(
                ID,
                "Pull of the sliding supports",
                pulls.stream().mapToDouble(Figure::value).sum(),
                "N");
        for (Figure pull : pulls) {
            sum = sum.with("", pull);
        }
        context.publish(sum.formula("Σ pull")
                .method("Every pair sliding at once, each under its greatest radial force; for one screw")
                .on(axis));
    }

    /** A pair that moves half as far as the nut takes half the work. */
    private static Figure pull(SupportPair pair, Figure load) {
        Figure friction = pair.friction();
        boolean halfSpeed = pair instanceof HalfSpeedSupportPair;
        return Figure.of("Pull at the nut", friction.value() * load.value() / (halfSpeed ? 2 : 1), "N")
                .formula(halfSpeed ? "f·F/2" : "f·F")
                .with("f", friction)
                .with("F", load)
                .on(pair);
    }
}
