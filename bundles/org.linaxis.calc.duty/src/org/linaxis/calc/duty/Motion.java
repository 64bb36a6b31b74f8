package org.linaxis.calc.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Phases;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Figure.Origin;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Table;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Dwell;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Move;
import org.linaxis.engine.parts.Step;

/** A motion profile worked out into stages, with the force in each. */
final class Motion {
    /** @param start the travel since the start of the stroke, in mm */
    private record Row(String label, Stage stage, double start, StepLoads loads, double force, boolean braked) {}

    private final Axis axis;
    private final List<Row> rows = new ArrayList<>();
    private final List<Figure> inputs = new ArrayList<>();

    Motion(Axis axis, MotionProfile profile, Figure movingMass) {
        this.axis = axis;
        CarriageForces forces = new CarriageForces(axis, movingMass);
        inputs.addAll(forces.inputs());
        double usualPayload = read(axis.carriage().payload());
        double travel = read(profile.startOffset());
        int number = 0;
        for (Step step : profile.steps()) {
            number++;
            String name = step.name().filter(text -> !text.isBlank()).orElse(step.type() + " " + number);
            StepLoads loads = new StepLoads(
                    step.hasPayload() ? read(step.payload()) : usualPayload,
                    read(step.processForce()),
                    read(step.lateralForce()),
                    read(step.normalForce()));
            boolean braked = step instanceof Dwell dwell && dwell.braked();
            for (Stage stage : stages(step)) {
                String label = stage.name().isEmpty() ? name : name + ", " + stage.name();
                rows.add(new Row(label, stage, travel, loads, forces.force(stage, loads), braked));
                travel += stage.distance();
            }
        }
        if (rows.isEmpty()) {
            throw MissingInput.of(profile, MotionProfile.STEPS, "{} has no step that takes any time.", profile);
        }
    }

    private double read(Figure input) {
        if (input.origin() == Origin.ASSUMED) {
            inputs.add(input);
        }
        return input.value();
    }

    private List<Stage> stages(Step step) {
        if (!(step instanceof Move move)) {
            return Stage.dwell(read(((Dwell) step).duration()));
        }
        double acceleration = read(move.acceleration());
        double deceleration = move.hasDeceleration() ? read(move.deceleration()) : acceleration;
        return Stage.move(read(move.distance()), read(move.speed()), acceleration, deceleration);
    }

    /** In s. */
    double cycleTime() {
        return rows.stream().mapToDouble(row -> row.stage().duration()).sum();
    }

    /** The stages as the more loaded screw sees them, with the pull of its own sliding supports if it has any. */
    Table phases(Optional<Figure> supportPull) {
        Figure lead = axis.screw().lead();
        Table.Builder table = Phases.builder().basedOn(lead);
        inputs.forEach(table::basedOn);
        Figure share = Screws.loadShare(axis);
        table.basedOn(share);
        supportPull.ifPresent(table::basedOn);
        double pull = supportPull.map(Figure::value).orElse(0.0);
        double cycleTime = cycleTime();
        for (Row row : rows) {
            Stage stage = row.stage();
            table.row(
                    row.label(),
                    share.value() / 100 * row.force() + Math.signum(stage.meanSpeed()) * pull,
                    60 * stage.meanSpeed() / lead.value(),
                    60 * stage.peakSpeed() / lead.value(),
                    100 * stage.duration() / cycleTime);
        }
        return table.build();
    }

    /** The stages as the carriage sees them. */
    Table table() {
        double origin = axis.strokeStart().value();
        Table.Builder table = Table.builder(Ids.MOTION, "Motion of the carriage")
                .column("duration", "Duration", "s")
                .column("start", "From", "mm")
                .column("end", "To", "mm")
                .column("startSpeed", "Start speed", "mm/s")
                .column("endSpeed", "End speed", "mm/s")
                .column("acceleration", "Acceleration", "mm/s²")
                .column("payload", "Payload", "kg")
                .column("processForce", "Process force", "N")
                .column("lateralForce", "Lateral force", "N")
                .column("normalForce", "Normal force", "N")
                .column("force", "Force on the carriage", "N")
                .column("braked", "Braked", "");
        inputs.forEach(table::basedOn);
        for (Row row : rows) {
            Stage stage = row.stage();
            table.row(
                    row.label(),
                    stage.duration(),
                    origin + row.start(),
                    origin + row.start() + stage.distance(),
                    stage.startSpeed(),
                    stage.endSpeed(),
                    stage.acceleration(),
                    row.loads().payload(),
                    row.loads().processForce(),
                    row.loads().lateralForce(),
                    row.loads().normalForce(),
                    row.force(),
                    row.braked() ? 1 : 0);
        }
        return table.build();
    }
}
