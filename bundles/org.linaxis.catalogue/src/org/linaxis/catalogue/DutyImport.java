package org.linaxis.catalogue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.linaxis.catalogue.table.Column;
import org.linaxis.catalogue.table.ImportRefusal;
import org.linaxis.catalogue.table.Records;
import org.linaxis.catalogue.table.Source;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Key;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Dwell;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Load;
import org.linaxis.engine.parts.LoadSpectrum;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Move;
import org.linaxis.engine.parts.Step;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.engine.units.Numbers;
import org.linaxis.engine.units.Units;
import org.linaxis.engine.units.UnreadableQuantity;
import org.linaxis.kinds.Duties;
import org.linaxis.kinds.parts.LoadSpectrumKind;

/**
 * A load spectrum or motion profile that has been read whole from a table.
 *
 * @param notes what the user should know about how the table was read
 */
public record DutyImport(Draft duty, List<String> notes) {
    private static final String EXPECTED =
            "force, speed and share (or duration) for a load spectrum, or distance, speed and acceleration for a motion profile";

    /** The key of a column of rests after moves. The other columns go by their attributes. */
    private static final String DWELL = "dwell";

    private static final String DISTANCE = Move.DISTANCE.name();
    private static final String SHARE = Load.SHARE.name();
    private static final String DURATION = Dwell.DURATION.name();

    private static final String NAME =
            "name, phase, step, description, operation, název, fáze, popis, Bezeichnung, vaihe";
    private static final String FORCE =
            "force, F, axial force, axial load, load, thrust, Fa, síla, zatížení, Kraft, voima";
    private static final String TIME = "duration, time, t, doba, čas, Dauer, Zeit, aika, kesto";
    private static final String SPEED = "speed, velocity, feed, feed rate, v, rychlost, Geschwindigkeit, nopeus";

    /**
     * Reads a table with a distance column as a motion profile, and any other as a load spectrum.
     *
     * @param lead the screw's lead in mm, which turns a spectrum's speeds in m/min into the screw's
     */
    public static DutyImport read(Source source, OptionalDouble lead) throws ImportRefusal {
        return read(source, lead, UnitSystem.METRIC);
    }

    private static DutyImport read(Source source, OptionalDouble lead, UnitSystem units) throws ImportRefusal {
        List<Column> motion =
                motionColumns().stream().map(column -> column.in(units)).toList();
        if (source.header(motion).filter(header -> header.has(DISTANCE)).isPresent()) {
            return profile(source.read(motion, EXPECTED), motion);
        }
        List<Column> loads =
                spectrumColumns(lead).stream().map(column -> column.in(units)).toList();
        return spectrum(source.read(loads, EXPECTED), loads);
    }

    /** Reads a duty for an axis, with the lead of its screw. A figure without a unit is in that of the given system. */
    public static DutyImport read(Source source, Axis axis, UnitSystem units) throws ImportRefusal {
        return read(
                source,
                DoubleStream.of(Duties.lead(axis.draft()))
                        .filter(lead -> lead > 0)
                        .findAny(),
                units);
    }

    /** Whether the table's header is a duty's rather than a catalogue's. */
    public static boolean isDuty(Source source) {
        return source.header(motionColumns())
                .filter(header -> header.has(Move.SPEED.name())
                        && (header.has(DISTANCE) || header.has(Step.PROCESS_FORCE.name())))
                .or(() -> source.header(spectrumColumns(OptionalDouble.empty()))
                        .filter(header -> header.has(Load.FORCE.name()) && header.has(SHARE)))
                .isPresent();
    }

    /** The edits that make this the axis's duty. The old duty's name and notes stay. */
    public List<Edit> edits(Axis axis) {
        Draft kept = axis.optionalDuty()
                .map(old -> Mounting.keep(old.draft(), duty, name -> true))
                .orElse(duty);
        return List.of(Edit.add(axis, Axis.DUTY, kept));
    }

    private static <P extends Part> Column column(Class<P> type, AttributeKey<? super P, ?> key, String names) {
        return new Column(key.name(), PartType.of(type).attribute(key.name()), List.of(names.split(", ")));
    }

    private static List<Column> spectrumColumns(OptionalDouble lead) {
        return List.of(
                column(Load.class, Load.FORCE, FORCE),
                column(
                                Load.class,
                                Load.SPEED,
                                SPEED + ", n, rpm, screw speed, rotational speed, otáčky, Drehzahl, pyörimisnopeus")
                        .converting((value, unit) -> screwSpeed(value, unit, lead)),
                column(
                        Load.class,
                        Load.SHARE,
                        "share, q, %, time %, duration %, duty, time share, share of time, percent, percentage, "
                                + "podíl, Anteil, Zeitanteil, osuus"),
                column(Dwell.class, Dwell.DURATION, TIME),
                column(Load.class, Element.NAME, NAME));
    }

    private static double screwSpeed(double value, String unit, OptionalDouble lead) throws UnreadableQuantity {
        try {
            return Units.convert(value, unit, "1/min");
        } catch (UnreadableQuantity notRotational) {
            double travel = Units.convert(value, unit, "mm/min");
            if (lead.isEmpty()) {
                throw new UnreadableQuantity(
                        "a speed in " + unit + " needs the screw's lead. Give the screw its lead first.");
            }
            return travel / lead.getAsDouble();
        }
    }

    private static DutyImport spectrum(Records records, List<Column> columns) throws ImportRefusal {
        Column time = columns.get(records.has(DURATION) && !records.has(SHARE) ? 3 : 2);
        for (Records.Line line : records.lines()) {
            for (Column column : List.of(columns.get(0), columns.get(1), time)) {
                records.require(line, column);
            }
        }
        List<String> notes = notes(records);
        double sum = records.lines().stream()
                .mapToDouble(line -> line.number(time.key()))
                .sum();
        double whole = 100;
        if (time.key().equals(DURATION) && sum > 0) {
            whole = sum;
            notes.add("The shares follow from the rows' durations, which add up to " + Numbers.format(sum, "s") + ".");
        } else if (Math.abs(100 * sum - 100) <= LoadSpectrumKind.SHARE_TOLERANCE
                && "".equals(records.units().get(SHARE))) {
            whole = 1;
            notes = notes(records, SHARE);
            notes.add("The shares add up to 1, so they were read as fractions.");
        } else if (Math.abs(sum - 100) > LoadSpectrumKind.SHARE_TOLERANCE) {
            throw new ImportRefusal("The rows of " + records.places().get(time.key()) + " add up to "
                    + Numbers.format(sum, "%", 5) + ", not 100 %.");
        }
        List<Draft> loads = new ArrayList<>();
        for (Records.Line line : records.lines()) {
            double share = new BigDecimal(100 * line.number(time.key()) / whole, new MathContext(12)).doubleValue();
            loads.add(copy(line, Load.class, Element.NAME, Load.FORCE, Load.SPEED)
                    .with(Load.SHARE, Math.min(100, share)));
        }
        return new DutyImport(Draft.of(LoadSpectrum.class).withChildren(LoadSpectrum.LOADS, loads), notes);
    }

    private static List<Column> motionColumns() {
        return List.of(
                column(Move.class, Move.DISTANCE, "distance, travel, stroke, s, dráha, vzdálenost, Weg, matka"),
                orZero(Move.SPEED, SPEED),
                orZero(Move.ACCELERATION, "acceleration, accel, a, zrychlení, Beschleunigung, kiihtyvyys"),
                orZero(Move.DECELERATION, "deceleration, decel, zpomalení, Verzögerung"),
                column(Dwell.class, Dwell.DURATION, TIME),
                new Column(
                        DWELL,
                        PartType.of(Dwell.class).attribute(DURATION),
                        List.of("dwell", "dwell time", "pause", "wait", "prodleva", "tauko")),
                column(Move.class, Step.PROCESS_FORCE, "process force, " + FORCE),
                column(Move.class, Step.LATERAL_FORCE, "lateral force, Fy"),
                column(Move.class, Step.NORMAL_FORCE, "normal force"),
                column(Move.class, Step.PAYLOAD, "payload, mass, hmotnost, Masse"),
                column(Dwell.class, Dwell.BRAKED, "braked, brake"),
                column(Move.class, Element.NAME, NAME));
    }

    /** A dwell's row may give 0 for the speed and the acceleration; a move's is checked when it is made. */
    private static Column orZero(AttributeKey<Move, Double> key, String names) {
        Attribute strict = PartType.of(Move.class).attribute(key.name());
        Attribute lenient = new Attribute(
                key.name(),
                strict.kind(),
                strict.label(),
                strict.help(),
                strict.group(),
                strict.unit(),
                null,
                false,
                List.of(),
                new Attribute.Range(0, true, Double.POSITIVE_INFINITY));
        return new Column(key.name(), lenient, List.of(names.split(", ")));
    }

    private static DutyImport profile(Records records, List<Column> columns) throws ImportRefusal {
        List<Draft> steps = new ArrayList<>();
        for (Records.Line line : records.lines()) {
            double rest = line.number(DURATION) + line.number(DWELL);
            if (line.number(DISTANCE) != 0) {
                steps.add(move(records, line, columns));
                if (rest > 0) {
                    steps.add(
                            copy(line, Dwell.class, Step.PAYLOAD, Dwell.BRAKED).with(Dwell.DURATION, rest));
                }
            } else if (line.number(Move.SPEED.name()) == 0 && (line.has(DURATION) || line.has(DWELL))) {
                steps.add(copy(
                                line,
                                Dwell.class,
                                Element.NAME,
                                Step.PROCESS_FORCE,
                                Step.LATERAL_FORCE,
                                Step.NORMAL_FORCE,
                                Step.PAYLOAD,
                                Dwell.BRAKED)
                        .with(Dwell.DURATION, rest));
            } else {
                throw records.refusal(line, DISTANCE, "a move needs a distance, and a dwell a duration and no speed.");
            }
        }
        return new DutyImport(Draft.of(MotionProfile.class).withChildren(MotionProfile.STEPS, steps), notes(records));
    }

    private static Draft move(Records records, Records.Line line, List<Column> columns) throws ImportRefusal {
        for (Column column : columns.subList(1, 3)) {
            records.require(line, column);
            if (line.number(column.key()) == 0) {
                throw records.refusal(line, column.key(), "a move's " + column.key() + " must be above 0.");
            }
        }
        if (line.number(DURATION) > 0) {
            throw records.refusal(
                    line,
                    DURATION,
                    "a move's time follows from its speed. Leave the cell empty, or, for a rest after the move, call the column Dwell.");
        }
        Draft move = copy(
                line,
                Move.class,
                Element.NAME,
                Move.DISTANCE,
                Move.SPEED,
                Move.ACCELERATION,
                Step.PROCESS_FORCE,
                Step.LATERAL_FORCE,
                Step.NORMAL_FORCE,
                Step.PAYLOAD);
        return line.number(Move.DECELERATION.name()) > 0
                ? move.with(Move.DECELERATION, line.number(Move.DECELERATION.name()))
                : move;
    }

    private static Draft copy(Records.Line line, Class<? extends Part> type, Key<?>... keys) {
        Draft draft = Draft.of(type);
        for (Key<?> key : keys) {
            draft = draft.with(key.name(), line.values().get(key.name()));
        }
        return draft;
    }

    private static List<String> notes(Records records, String... explained) {
        List<String> notes = records.notes(explained);
        if (!records.others().isEmpty()) {
            notes.add("These columns were not recognised and were left out: " + String.join(", ", records.others())
                    + ".");
        }
        return notes;
    }
}
