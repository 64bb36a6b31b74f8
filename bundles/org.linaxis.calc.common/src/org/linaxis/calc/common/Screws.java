package org.linaxis.calc.common;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.RotatingPart;
import org.linaxis.engine.parts.SlidingNut;
import org.linaxis.engine.parts.Transmission;
import org.linaxis.engine.parts.TrapezoidalScrew;

/** What kind of screw drive an axis has. An axis with neither screw nor nut may yet be of either kind. */
public final class Screws {
    private Screws() {}

    public static boolean mayRoll(Axis axis) {
        return axis.optionalScrew(TrapezoidalScrew.class).isEmpty()
                && axis.optionalNut(SlidingNut.class).isEmpty();
    }

    public static boolean maySlide(Axis axis) {
        return axis.optionalScrew(BallScrew.class).isEmpty()
                && axis.optionalNut(BallNut.class).isEmpty();
    }

    /** Whether the nut turns on a screw that stands still. */
    public static boolean nutRotates(Axis axis) {
        return axis.hasDrive() && axis.drive().rotating() == RotatingPart.NUT;
    }

    /** Whether the drive has a lever and no motor. */
    public static boolean isHandDriven(Axis axis) {
        return axis.hasDrive() && axis.drive().hasLever() && !axis.drive().hasMotor();
    }

    /** The part of the carriage's force and mass that the more loaded screw takes, in %. */
    public static Figure loadShare(Axis axis) {
        return axis.screwCount().value() > 1 ? axis.loadShare() : Inputs.constant("Share of a single screw", 100, "%");
    }

    /**
     * The bearings that take axial force.
     *
     * @throws MissingInput if the axis has no bearings
     */
    public static List<Bearing> locatingBearings(Axis axis) {
        List<Bearing> locating =
                axis.bearings().stream().filter(Bearing::locating).toList();
        if (locating.isEmpty()) {
            throw MissingInput.of(axis, Axis.BEARINGS);
        }
        return locating;
    }

    /** Belt, gearbox and coupling, from the screw back to the motor. */
    public static List<Transmission> stages(Axis axis) {
        return axis.optionalDrive().stream()
                .flatMap(drive -> Stream.of(drive.optionalBelt(), drive.optionalGearbox(), drive.optionalCoupling()))
                .<Transmission>flatMap(Optional::stream)
                .toList();
    }
}
