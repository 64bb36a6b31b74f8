package org.linaxis.calc.drive;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.CurvePoint;
import org.linaxis.engine.parts.Motor;

/** A motor's torque against speed: its curve, or else its rated figures at every speed. */
final class Curve {
    private Curve() {}

    /** The lower of the stated greatest speed and the end of the curve. */
    static Figure maxSpeed(Motor motor) {
        List<CurvePoint> points = motor.curve();
        if (points.isEmpty()) {
            return motor.maxSpeed();
        }
        Figure last = points.get(points.size() - 1).speed();
        return motor.optionalMaxSpeed()
                .filter(stated -> stated.value() < last.value())
                .orElse(last);
    }

    static Figure peakTorque(Motor motor, double speed) {
        return torque(motor, Motor.PEAK_TORQUE, CurvePoint.PEAK_TORQUE, speed);
    }

    static Figure continuousTorque(Motor motor, double speed) {
        return torque(motor, Motor.CONTINUOUS_TORQUE, CurvePoint.CONTINUOUS_TORQUE, speed);
    }

    /** The least torque from rest up to a speed, since the motor has to pass through all of them. */
    private static Figure torque(
            Motor motor, AttributeKey<Motor, Double> rated, AttributeKey<CurvePoint, Double> torque, double speed) {
        List<CurvePoint> points = motor.curve();
        if (points.stream().noneMatch(torque::isSet)) {
            return rated.figure(motor);
        }
        Figure least = torque.figure(points.get(0));
        for (int i = 1; i < points.size() && points.get(i - 1).speed().value() < speed; i++) {
            Figure next = points.get(i).speed().value() <= speed
                    ? torque.figure(points.get(i))
                    : between(points.get(i - 1), points.get(i), torque, speed);
            least = next.value() < least.value() ? next : least;
        }
        return least;
    }

    /** Refuses a speed at which the curve says nothing. */
    static void requireReach(Motor motor, double speed) {
        List<CurvePoint> points = motor.curve();
        if (!points.isEmpty() && speed > points.get(points.size() - 1).speed().value() * (1 + 1e-9)) {
            throw MissingInput.of(
                    motor, Motor.CURVE, "{} has no torque curve up to {}.", motor, Quantity.of(speed, "1/min"));
        }
    }

    private static Figure between(
            CurvePoint slower, CurvePoint faster, AttributeKey<CurvePoint, Double> torque, double speed) {
        Figure first = torque.figure(slower);
        Figure second = torque.figure(faster);
        double along = (speed - slower.speed().value())
                / (faster.speed().value() - slower.speed().value());
        return Figure.of(
                        first.label() + " on the curve",
                        first.value() + along * (second.value() - first.value()),
                        "N·m")
                .formula("T1 + (T2 − T1)·(n − n1) / (n2 − n1)")
                .with("T1", first)
                .with("T2", second)
                .with("n", Figure.of("Speed", speed, "1/min"))
                .with("n1", slower.speed())
                .with("n2", faster.speed());
    }
}
