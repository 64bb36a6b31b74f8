package org.linaxis.calc.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.Context;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;

/** What the cycle asks of each stage and of the motor. */
final class Demand {
    private final Cycle cycle;
    private final Train train;
    private final Figure rotorInertia;
    private final boolean brakesScrew;
    private final List<Figure> inputs;

    Demand(Context context) {
        cycle = new Cycle(context);
        train = new Train(Axis.of(context));
        rotorInertia = cycle.rotorInertia(context);
        brakesScrew = Train.brakesScrew(Axis.of(context));
        inputs = new ArrayList<>(cycle.inputs());
        inputs.add(train.ratio());
        inputs.add(train.efficiency());
        if (cycle.accelerates()) {
            inputs.add(train.inertia());
        }
    }

    Cycle cycle() {
        return cycle;
    }

    Train train() {
        return train;
    }

    /** The figure with everything that the torques rest on. */
    Figure explain(Figure torque) {
        return Inputs.resting(torque, inputs).note(cycle.note());
    }

    /** In N·m, behind so many stages counted from the screw: 0 gives the torque at the output of the last one. */
    double torque(int phase, int stageCount) {
        if (brakesScrew && cycle.braked(phase)) {
            return 0;
        }
        double torque = cycle.torque(phase, rotorInertia.value() + train.inertiaAtScrew());
        double acceleration = cycle.acceleration(phase);
        for (Stage stage : train.stages().subList(0, stageCount)) {
            torque = stage.inputTorque(torque, cycle.direction(phase), acceleration);
            acceleration *= stage.ratio();
        }
        return torque;
    }

    /** {@link #torque} with its formula, stage by stage. */
    Figure explainedTorque(int phase, int stageCount) {
        if (brakesScrew && cycle.braked(phase)) {
            return Inputs.constant("Torque behind the closed brake", 0, "N·m");
        }
        Figure inertia = Inputs.sum(
                "Inertia at the screw",
                "kg·m²",
                List.of(
                        rotorInertia,
                        Figure.of("Inertia of second pulley and brake", train.inertiaAtScrew(), "kg·m²")));
        Figure torque = cycle.explainedTorque(phase, inertia);
        double acceleration = cycle.acceleration(phase);
        for (Stage stage : train.stages().subList(0, stageCount)) {
            torque = stage.inputTorque(torque, cycle.direction(phase), acceleration);
            acceleration *= stage.ratio();
        }
        return torque;
    }

    /** The size of one of {@link #motorTorques}, with its formula. */
    Figure explainedMotorTorque(int phase, Figure motorInertia) {
        String label = "Torque (" + cycle.phases().table().rowLabel(phase) + ")";
        if (cycle.braked(phase)) {
            return Figure.of(label, 0, "N·m").formula("0");
        }
        Figure load = explainedTorque(phase, train.stages().size());
        double acceleration = cycle.acceleration(phase) * train.ratio().value();
        return Figure.of(
                        label,
                        Math.abs(load.value() + (motorInertia.value() + train.inertiaAtMotor()) * acceleration),
                        "N·m")
                .formula("|TL + (JM + Jb)·α|")
                .with("TL", load)
                .with("JM", motorInertia)
                .with("Jb", Figure.of("Inertia of a brake on the motor", train.inertiaAtMotor(), "kg·m²"))
                .with("α", Stage.acceleration(acceleration));
    }

    /** In N·m for each phase, of a motor with this inertia. */
    double[] motorTorques(double motorInertia) {
        double ratio = train.ratio().value();
        double[] torques = new double[cycle.phases().count()];
        Arrays.setAll(
                torques,
                i -> cycle.braked(i)
                        ? 0
                        : torque(i, train.stages().size())
                                + (motorInertia + train.inertiaAtMotor()) * cycle.acceleration(i) * ratio);
        return torques;
    }

    /** A load spectrum leaves out the torque to accelerate: it can prove a part too weak, but not strong enough. */
    Finding qualified(Finding finding) {
        if (cycle.accelerates() || finding.verdict() != Verdict.PASS) {
            return finding;
        }
        return Finding.of(
                        finding.rule(),
                        finding.part(),
                        Verdict.NOT_CHECKED,
                        Message.of(
                                "{} That is without acceleration, which a load spectrum does not give.",
                                finding.statement()))
                .remedy("Give the duty as a motion profile.");
    }
}
