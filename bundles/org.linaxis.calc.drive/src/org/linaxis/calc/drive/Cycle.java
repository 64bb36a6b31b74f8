package org.linaxis.calc.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Phases;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Context;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Table;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Drive;
import org.linaxis.engine.parts.MotionProfile;

/** The torque at the screw, or at the rotating nut, in each phase. Positive torque moves the nut toward the right end. */
final class Cycle {
    static final List<String> NEEDS = List.of(
            Phases.ID,
            Ids.MOTION,
            Ids.RAISE_ARM,
            Ids.LOWER_ARM,
            Ids.BREAKAWAY_ARM,
            Ids.BREAKAWAY_LOWER_ARM,
            Ids.DRAG,
            Inertia.ROTOR);

    private final Phases phases;
    private final List<Figure> inputs = new ArrayList<>();
    private final boolean accelerates;
    private final Figure raiseArm;
    private final Figure lowerArm;
    private final Figure startRaiseArm;
    private final Figure startLowerArm;
    private final Figure drag;
    private final double[] directions;
    private final double[] accelerations;
    private final boolean[] braked;
    private final Figure bearingFriction;

    Cycle(Context context) {
        Axis axis = Axis.of(context);
        phases = Phases.of(context);
        inputs.add(phases.table().summary());
        raiseArm = read(context.value(Ids.RAISE_ARM));
        lowerArm = read(context.value(Ids.LOWER_ARM));
        drag = read(context.optionalValue(Ids.DRAG).orElse(Inputs.constant("Drag torque", 0, "N·m")));
        bearingFriction = read(
                Screws.nutRotates(axis)
                        ? Inputs.assumed(axis.drive(), "Friction torque of the nut's bearing", 0, "N·m")
                        : Inputs.sum(
                                "Friction torque of the bearings",
                                "N·m",
                                axis.bearings().stream()
                                        .map(Bearing::frictionTorque)
                                        .toList()));
        directions = new double[phases.count()];
        accelerations = new double[phases.count()];
        braked = new boolean[phases.count()];
        accelerates = axis.duty() instanceof MotionProfile;
        startRaiseArm = starting(context, Ids.BREAKAWAY_ARM, raiseArm);
        startLowerArm = starting(context, Ids.BREAKAWAY_LOWER_ARM, lowerArm);
        if (accelerates) {
            follow(context.table(Ids.MOTION), axis);
        } else {
            // A spectrum's speeds count by magnitude, so each row is taken to work against its force.
            Arrays.setAll(directions, i -> phases.peakSpeed(i) == 0 ? 0 : Math.copySign(1, phases.force(i)));
        }
    }

    private void follow(Table motion, Axis axis) {
        double radiansPerMillimetre = 2 * Math.PI / axis.screw().lead().value();
        boolean hasBrake = axis.optionalDrive().flatMap(Drive::optionalBrake).isPresent();
        for (int i = 0; i < phases.count(); i++) {
            directions[i] = Math.signum(motion.number(i, "startSpeed") + motion.number(i, "endSpeed"));
            accelerations[i] = motion.number(i, "acceleration") * radiansPerMillimetre;
            braked[i] = hasBrake && motion.number(i, "braked") > 0;
        }
    }

    /** A ramp from rest passes through both frictions, so it counts with the one that asks for more torque. */
    private Figure starting(Context context, String id, Figure running) {
        return context.optionalValue(id)
                .map(this::read)
                .filter(arm -> Math.abs(arm.value()) > Math.abs(running.value()))
                .orElse(running);
    }

    private Figure read(Figure input) {
        inputs.add(input);
        return input;
    }

    Phases phases() {
        return phases;
    }

    List<Figure> inputs() {
        return inputs;
    }

    /** False for a load spectrum, whose torques leave out all acceleration. */
    boolean accelerates() {
        return accelerates;
    }

    /** The sign of the speed, 0 at rest. */
    double direction(int phase) {
        return directions[phase];
    }

    /** Of the screw, in rad/s². */
    double acceleration(int phase) {
        return accelerations[phase];
    }

    /** Whether the brake holds the load. */
    boolean braked(int phase) {
        return braked[phase];
    }

    private Figure arm(int phase) {
        boolean starting = directions[phase] * accelerations[phase] > 0;
        if (phases.force(phase) * directions[phase] > 0) {
            return starting ? startRaiseArm : raiseArm;
        }
        return starting ? startLowerArm : lowerArm;
    }

    /** The torque between screw and nut, in N·m. The force includes that which accelerates the carriage. */
    double threadTorque(int phase) {
        double force = phases.force(phase);
        if (directions[phase] == 0) {
            return force * Math.max(0, -lowerArm.value()) / 1000;
        }
        return directions[phase] * (Math.abs(force) * arm(phase).value() / 1000 + drag.value());
    }

    /** The torque that turns the screw or the nut with an inertia in kg·m² on it, in N·m. */
    double torque(int phase, double inertia) {
        return threadTorque(phase) + directions[phase] * bearingFriction.value() + inertia * accelerations[phase];
    }

    /** {@link #threadTorque} with its formula. */
    Figure explainedThreadTorque(int phase) {
        String formula = directions[phase] > 0 ? "|F|·r / 1000 + Td" : "−(|F|·r / 1000 + Td)";
        Figure torque = Figure.of("Torque in the thread", threadTorque(phase), "N·m")
                .with("F", phases.table().figure(phase, "force"))
                .with("r", arm(phase));
        return directions[phase] == 0
                ? torque.formula("F·max(0, −r) / 1000")
                : torque.formula(formula).with("Td", drag);
    }

    /** {@link #torque} with its formula. */
    Figure explainedTorque(int phase, Figure inertia) {
        Figure thread = explainedThreadTorque(phase);
        if (directions[phase] == 0) {
            return thread;
        }
        return Figure.of("Torque to turn the screw or the nut", torque(phase, inertia.value()), "N·m")
                .formula(directions[phase] > 0 ? "Tt + Tb + J·α" : "Tt − Tb + J·α")
                .with("Tt", thread)
                .with("Tb", bearingFriction)
                .with("J", inertia)
                .with("α", Stage.acceleration(accelerations[phase]));
    }

    /** The torque at the screw to keep a speed against a force. */
    Figure steadyTorque(Figure force) {
        return Figure.of(
                        "Torque at the screw",
                        force.value() * raiseArm.value() / 1000 + drag.value() + bearingFriction.value(),
                        "N·m")
                .formula("F·r / 1000 + Td + Tb")
                .with("F", force)
                .with("r", raiseArm)
                .with("Td", drag)
                .with("Tb", bearingFriction);
    }

    /** The inertia of the rotating part, which only a motion profile needs. */
    Figure rotorInertia(Context context) {
        return accelerates
                ? read(context.value(Inertia.ROTOR))
                : Inputs.constant("Inertia that is accelerated", 0, "kg·m²");
    }

    String note() {
        return accelerates ? "" : "Without acceleration, which a load spectrum does not give.";
    }
}
