package org.linaxis.calc.drive;

import java.util.ArrayList;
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
import org.linaxis.engine.parts.Screw;

/** The torques at the screw, whatever drives it. */
public final class ScrewTorque implements Calculation {
    static final String RAISE = "torque.raise";
    static final String LOWER = "torque.lower";
    static final String BREAKAWAY = "torque.breakaway";

    private static final String COLLAR = "torque.collar";
    private static final String MAX = "torque.max";

    @Override
    public Declaration declaration() {
        return Declaration.of("drive.screwTorque")
                .needing(Cycle.NEEDS.toArray(String[]::new))
                .needing(Ids.MAX_FORCE, Ids.COLLAR_ARM)
                .yielding(RAISE, LOWER, BREAKAWAY, COLLAR, MAX);
    }

    @Override
    public void run(Context context) {
        Screw screw = Axis.of(context).screw();
        publish(context, RAISE, "Torque against the greatest force", context.value(Ids.RAISE_ARM));
        publish(context, LOWER, "Torque with the greatest force", context.value(Ids.LOWER_ARM));
        context.optionalValue(Ids.BREAKAWAY_ARM)
                .ifPresent(arm -> publish(context, BREAKAWAY, "Torque to start against the greatest force", arm));
        context.optionalValue(Ids.COLLAR_ARM)
                .filter(arm -> arm.value() > 0)
                .ifPresent(arm -> publish(context, COLLAR, "Collar's part of the torque", arm));
        context.attempt(() -> context.publish(greatest(context).on(screw)), MAX);
    }

    private static void publish(Context context, String id, String label, Figure arm) {
        Figure force = context.value(Ids.MAX_FORCE);
        context.publish(Figure.of(id, label, force.value() * arm.value() / 1000, "N·m")
                .formula("F·r / 1000")
                .with("F", force)
                .with("r", arm)
                .method("At the screw, without drag and acceleration; negative where the load drives")
                .on(Axis.of(context).screw()));
    }

    private static Figure greatest(Context context) {
        Cycle cycle = new Cycle(context);
        boolean standing = Screws.nutRotates(Axis.of(context));
        Figure inertia =
                standing ? Inputs.constant("Inertia of the standing screw", 0, "kg·m²") : cycle.rotorInertia(context);
        List<Figure> torques = new ArrayList<>();
        torques.add(cycle.explainedThreadTorque(cycle.phases().greatest(i -> Math.abs(cycle.threadTorque(i)))));
        if (!standing) {
            torques.add(cycle.explainedTorque(
                    cycle.phases().greatest(i -> Math.abs(cycle.torque(i, inertia.value()))), inertia));
        }
        if (!cycle.accelerates()) {
            // A spectrum does not say under which force the screw starts.
            context.optionalValue(BREAKAWAY).ifPresent(torques::add);
        }
        Figure torque = torques.stream()
                .max(Comparator.comparingDouble(each -> Math.abs(each.value())))
                .orElseThrow();
        Figure greatest = Figure.of(MAX, "Greatest torque in the shaft", Math.abs(torque.value()), "N·m")
                .formula("|T|")
                .with("T", torque)
                .method(
                        "The greatest over the phases: load, drag, and for a rotating screw its bearings and its acceleration")
                .note(cycle.note());
        return Inputs.resting(greatest, cycle.inputs());
    }
}
