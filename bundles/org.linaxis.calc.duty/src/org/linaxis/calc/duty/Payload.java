package org.linaxis.calc.duty;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.MotionProfile;

/** What the heaviest payload means for one screw. */
public final class Payload implements Calculation {
    @Override
    public Declaration declaration() {
        return Declaration.of("duty.payload")
                .needing(Ids.MOVING_MASS, Ids.SUPPORT_PULL)
                .yielding(Ids.DRIVEN_MASS, Ids.GUIDE_FRICTION, Ids.WEIGHT);
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        Carriage carriage = axis.carriage();
        Figure mass = context.value(Ids.MOVING_MASS);
        List<Figure> payloads = payloads(axis, carriage);
        Figure payload = Collections.max(payloads, Comparator.comparingDouble(Figure::value));
        Figure share = Screws.loadShare(axis);
        context.publish(Figure.of(
                        Ids.DRIVEN_MASS,
                        "Mass that one screw drives",
                        (mass.value() + payload.value()) * share.value() / 100,
                        "kg")
                .formula("(m + mp)·s / 100")
                .with("m", mass)
                .with("mp", payload)
                .with("s", share)
                .method("With the heaviest payload")
                .on(carriage));
        Figure drag = new CarriageForces(axis, mass).drag(axis, mass, payload);
        context.attempt(() -> context.publish(friction(context, drag, share).on(carriage)), Ids.GUIDE_FRICTION);
        Figure lightest = Collections.min(payloads, Comparator.comparingDouble(Figure::value));
        Figure laden = weight(axis, mass, payload, share);
        Figure empty = weight(axis, mass, lightest, share);
        context.publish((empty.value() > laden.value() ? empty : laden).on(carriage));
    }

    private static Figure friction(Context context, Figure drag, Figure share) {
        Figure pull = context.optionalValue(Ids.SUPPORT_PULL)
                .orElse(Inputs.constant("Pull of sliding supports (none)", 0, "N"));
        return Figure.of(
                        Ids.GUIDE_FRICTION,
                        "Friction that one screw overcomes",
                        drag.value() * share.value() / 100 + pull.value(),
                        "N")
                .formula("Ff·s / 100 + Fp")
                .with("Ff", drag)
                .with("s", share)
                .with("Fp", pull)
                .method("Of the guides and sliding supports, with the heaviest payload and no process force");
    }

    /** A counterbalance can make the empty carriage the worse one. */
    private static Figure weight(Axis axis, Figure mass, Figure payload, Figure share) {
        Figure inclination = axis.inclination();
        Figure counterbalance = axis.carriage().counterbalance();
        double weight = (mass.value() + payload.value())
                * Inputs.GRAVITY.value()
                * Math.sin(Math.toRadians(inclination.value()));
        return Figure.of(
                        Ids.WEIGHT,
                        "Standing load on one screw",
                        Math.abs(weight - counterbalance.value()) * share.value() / 100,
                        "N")
                .formula("|(m + mp)·g·sin i − Fc|·s / 100")
                .with("m", mass)
                .with("mp", payload)
                .with("g", Inputs.GRAVITY)
                .with("i", inclination)
                .with("Fc", counterbalance)
                .with("s", share)
                .method("Weight less counterbalance, with the payload that makes it greatest");
    }

    private static List<Figure> payloads(Axis axis, Carriage carriage) {
        List<Figure> payloads = axis.optionalDuty(MotionProfile.class).stream()
                .flatMap(profile -> profile.steps().stream())
                .map(step -> step.hasPayload() ? step.payload() : carriage.payload())
                .toList();
        return payloads.isEmpty() ? List.of(carriage.payload()) : payloads;
    }
}
