package org.linaxis.calc.guides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Phases;
import org.linaxis.calc.guides.Wrench.Vector;
import org.linaxis.engine.Context;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Table;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.LoadSpectrum;
import org.linaxis.engine.parts.MotionProfile;

/** What the carriage puts on its guides in each phase: weight, inertia, process force and the screw's, each at its own point. */
final class CarriageLoads {
    /** The ids that a calculation must need to use this. */
    static final String[] NEEDS = {"duty.movingMass", "duty.motion", Phases.ID};

    private static final String SPECTRUM_NOTE =
            "A load spectrum gives the screw's force alone. It is taken to come from the process "
                    + "point or the centre of mass, whichever is worse, with no process force "
                    + "across the guides. A motion profile can give those.";

    /**
     * One phase.
     *
     * @param cases the loads that it may mean, where the input leaves open which screw leads or where a force acts
     * @param travel its part of the travel, in mm per second of the cycle
     * @param from the least position of the nut in it, in mm
     * @param to the greatest
     */
    record Phase(String label, List<Wrench> cases, double travel, double from, double to) {}

    private final List<Figure> inputs = new ArrayList<>();
    private final List<Phase> phases = new ArrayList<>();
    private final Axis axis;
    private final Carriage carriage;
    private final Vector gravity;
    private final Vector centre;
    private final Vector payloadCentre;
    private final Vector process;
    private final Vector screw;
    private final double mass;
    private final double driveMass;
    private final double counterbalance;
    private final double screwOffset;

    CarriageLoads(Context context) {
        axis = Axis.of(context);
        carriage = axis.carriage();
        mass = read(carriage.mass());
        driveMass = read(context.value("duty.movingMass")) - mass;
        counterbalance = read(carriage.counterbalance());
        double inclination = Math.toRadians(read(axis.inclination()));
        double roll = Math.toRadians(read(axis.roll()));
        gravity = new Vector(
                        -Math.sin(inclination),
                        -Math.cos(inclination) * Math.sin(roll),
                        -Math.cos(inclination) * Math.cos(roll))
                .times(Inputs.GRAVITY.value());
        centre = point(carriage.centreX(), carriage.centreY(), carriage.centreZ());
        payloadCentre = point(carriage.payloadX(), carriage.payloadY(), carriage.payloadZ());
        process = point(carriage.processX(), carriage.processY(), carriage.processZ());
        screw = new Vector(0, read(carriage.screwY()), read(carriage.screwZ()));
        boolean profile = axis.duty() instanceof MotionProfile;
        double excess = profile && axis.screwCount().value() > 1 ? read(axis.loadShare()) / 100 - 0.5 : 0;
        screwOffset = excess == 0 ? 0 : excess * read(carriage.screwSpacing());
        if (profile) {
            fromProfile(context.table("duty.motion"));
        } else {
            fromSpectrum(Phases.of(context));
        }
    }

    private double read(Figure input) {
        inputs.add(input);
        return input.value();
    }

    private Vector point(Figure x, Figure y, Figure z) {
        return new Vector(read(x), read(y), read(z));
    }

    /** Weight and inertia, with the acceleration in m/s². Nuts and riding motors count on the screw's line. */
    private Wrench bodies(double payload, double acceleration) {
        Vector felt = new Vector(gravity.x() - acceleration, gravity.y(), gravity.z());
        return Wrench.NONE
                .plus(felt.times(mass), centre)
                .plus(felt.times(payload), payloadCentre)
                .plus(felt.times(driveMass), screw)
                .plusAxial(counterbalance, screw);
    }

    private void fromProfile(Table motion) {
        inputs.add(motion.summary());
        double cycleTime = Arrays.stream(motion.numbers("duration")).sum();
        for (int row = 0; row < motion.rowCount(); row++) {
            Vector force = new Vector(
                    -motion.number(row, "processForce"),
                    motion.number(row, "lateralForce"),
                    -motion.number(row, "normalForce"));
            Wrench load = bodies(motion.number(row, "payload"), motion.number(row, "acceleration") / 1000)
                    .plus(force, process);
            double drive = motion.number(row, "force");
            // Unequal screws act as one, off the middle toward the more loaded; that may be either.
            List<Wrench> cases = DoubleStream.of(screwOffset, 0 - screwOffset)
                    .distinct()
                    .mapToObj(offset -> load.plusAxial(drive, new Vector(0, screw.y() + offset, screw.z())))
                    .toList();
            double start = motion.number(row, "start");
            double end = motion.number(row, "end");
            phases.add(new Phase(
                    motion.rowLabel(row),
                    cases,
                    Math.abs(end - start) / cycleTime,
                    Math.min(start, end),
                    Math.max(start, end)));
        }
    }

    private void fromSpectrum(Phases spectrum) {
        inputs.add(spectrum.table().summary());
        inputs.add(Inputs.assumed(axis.duty(), "Process force across the guides", 0, "N"));
        double payload = read(carriage.payload());
        double screws = read(axis.screwCount());
        double lead = read(axis.screw().lead());
        double total = mass + driveMass + payload;
        for (int row = 0; row < spectrum.count(); row++) {
            double drive = screws * spectrum.force(row);
            Wrench steady = bodies(payload, 0).plusAxial(drive, screw);
            Wrench asProcess = steady.plusAxial(-steady.fx(), process);
            List<Wrench> cases = total > 0
                    ? List.of(asProcess, bodies(payload, steady.fx() / total).plusAxial(drive, screw))
                    : List.of(asProcess);
            phases.add(anywhere(spectrum.table().rowLabel(row), cases, spectrum.turns(row) * lead / 60));
        }
    }

    private static Phase anywhere(String label, List<Wrench> cases, double travel) {
        return new Phase(label, cases, travel, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    List<Phase> phases() {
        return phases;
    }

    /** The carriage at rest with its payload, which it may be anywhere on the stroke. */
    Phase standing() {
        Wrench weight = bodies(carriage.payload().value(), 0);
        return anywhere("At rest", List.of(weight.plusAxial(-weight.fx(), screw)), 0);
    }

    /** In m/s². */
    Vector gravity() {
        return gravity;
    }

    /** In mm/s, dwell included. */
    double meanSpeed() {
        return phases.stream().mapToDouble(Phase::travel).sum();
    }

    /** What a reader must know about these loads, or empty. */
    String note() {
        return axis.duty() instanceof LoadSpectrum ? SPECTRUM_NOTE : "";
    }

    /** All phases as one input of a formula, with everything that they rest on. */
    Figure summary(BlockPattern pattern) {
        Figure summary = Figure.of("Loads on the carriage", phases.size(), "")
                .shownAs(phases.size() + (phases.size() == 1 ? " phase" : " phases"));
        for (Figure input :
                Stream.concat(inputs.stream(), pattern.inputs().stream()).toList()) {
            summary = summary.with("", input);
        }
        return summary;
    }
}
