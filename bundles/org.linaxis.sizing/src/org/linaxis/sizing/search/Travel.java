package org.linaxis.sizing.search;

import java.util.List;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Drive;
import org.linaxis.engine.parts.LimitSwitch;
import org.linaxis.kinds.parts.LimitSwitchKind;

/** The stroke with its limit switches and the room to stop beyond them. Lengths are in mm. */
final class Travel {
    /** The room beyond a switch, in stopping distances. */
    private static final double STOP_RESERVE = 1.25;

    /** The least room beyond an end of the stroke or a switch. */
    private static final double LEAST_ROOM = 10;

    private final Axis axis;
    private final double start;
    private final double stroke;
    private final List<LimitSwitch> switches;

    Travel(Axis axis) {
        this.axis = axis;
        start = axis.hasStrokeStart() ? axis.strokeStart().value() : 0;
        stroke = axis.stroke().value();
        switches =
                axis.limitSwitches().stream().filter(part -> part.hasPosition()).toList();
    }

    /** Where the stroke starts in the axis as it is. */
    double start() {
        return start;
    }

    double stroke() {
        return stroke;
    }

    /** From the end of the stroke to the outermost switch on one side. */
    double toSwitch(boolean left) {
        return switches.stream()
                .filter(part -> isLeft(part) == left)
                .mapToDouble(this::offset)
                .max()
                .orElse(0);
    }

    /** From the end of the stroke to where the carriage has stopped from its top speed, in mm/s. */
    double overtravel(boolean left, double speed) {
        double reaction = switches.stream()
                .mapToDouble(part -> part.reactionTime().value())
                .max()
                .orElse(0);
        double braking = axis.optionalDrive()
                .filter(Drive::hasStopDeceleration)
                .map(drive -> speed * speed / (2 * drive.stopDeceleration().value()))
                .orElse(0.0);
        return toSwitch(left) + Math.max(LEAST_ROOM, STOP_RESERVE * (speed * reaction + braking));
    }

    /** The switches for a stroke that starts elsewhere. */
    List<Draft> switches(double newStart) {
        return axis.limitSwitches().stream()
                .map(part -> part.hasPosition()
                        ? part.draft()
                                .with(
                                        LimitSwitch.POSITION,
                                        isLeft(part) ? newStart - offset(part) : newStart + stroke + offset(part))
                        : part.draft())
                .toList();
    }

    private boolean isLeft(LimitSwitch limitSwitch) {
        return limitSwitch.position().value() < start + stroke / 2;
    }

    private double offset(LimitSwitch limitSwitch) {
        double position = limitSwitch.position().value();
        double beyond = isLeft(limitSwitch) ? start - position : position - start - stroke;
        return beyond < 0 ? LimitSwitchKind.OFFSET : beyond;
    }
}
