package org.linaxis.calc.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Guide;

/** The forces along the axis that the screws must hold against the carriage. */
final class CarriageForces {
    /** That of rolling guides, for an axis whose guides are not chosen yet. */
    private static final double USUAL_FRICTION = 0.005;

    private final List<Figure> inputs = new ArrayList<>();
    private final double mass;
    private final double inclination;
    private final double roll;
    private final double counterbalance;
    private final Figure friction;
    private final Figure sealDrag;

    CarriageForces(Axis axis, Figure movingMass) {
        mass = read(movingMass);
        inclination = Math.toRadians(read(axis.inclination()));
        roll = Math.toRadians(read(axis.roll()));
        counterbalance = read(axis.carriage().counterbalance());
        Optional<Guide> guide = axis.optionalGuide();
        if (guide.isPresent()) {
            friction = guide.get().friction();
            sealDrag = guide.get().sealDrag();
        } else {
            friction = axis.guided()
                    ? Inputs.assumed(axis, "Friction of the guides", USUAL_FRICTION, "")
                    : Inputs.constant("Friction without guides", 0, "");
            sealDrag = Inputs.constant("Seal drag", 0, "N");
        }
        inputs.addAll(List.of(friction, sealDrag));
    }

    private double read(Figure input) {
        inputs.add(input);
        return input.value();
    }

    List<Figure> inputs() {
        return inputs;
    }

    /** The friction of the guides and their seals in motion, in N. */
    double drag(StepLoads loads) {
        double across = (mass + loads.payload()) * Inputs.GRAVITY.value() * Math.cos(inclination);
        double normal = across * Math.cos(roll) + loads.normalForce();
        double lateral = -across * Math.sin(roll) + loads.lateralForce();
        return friction.value() * (Math.abs(normal) + Math.abs(lateral)) + sealDrag.value();
    }

    /** That friction under the weight alone, with its formula. */
    Figure drag(Axis axis, Figure movingMass, Figure payload) {
        return Figure.of("Friction of the guides and their seals", drag(new StepLoads(payload.value(), 0, 0, 0)), "N")
                .formula("μ·(m + mp)·g·cos i·(|cos r| + |sin r|) + Fs")
                .with("μ", friction)
                .with("m", movingMass)
                .with("mp", payload)
                .with("g", Inputs.GRAVITY)
                .with("i", axis.inclination())
                .with("r", axis.roll())
                .with("Fs", sealDrag);
    }

    /** In N, positive toward the left end. At rest friction is not credited with holding anything. */
    double force(Stage stage, StepLoads loads) {
        double total = mass + loads.payload();
        return total * Inputs.GRAVITY.value() * Math.sin(inclination)
                + total * stage.acceleration() / 1000
                + Math.signum(stage.meanSpeed()) * drag(loads)
                + loads.processForce()
                - counterbalance;
    }
}
