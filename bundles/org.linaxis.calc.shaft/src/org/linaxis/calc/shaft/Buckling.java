package org.linaxis.calc.shaft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.sweep.Profile;
import org.linaxis.calc.shaft.sweep.Shaft;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Table;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;

/** The force that buckles the screw, and the safety against it in the phases that compress it. */
public final class Buckling implements Calculation {
    static final Limit SAFETY = Limit.safety("buckling.safety", "Safety against buckling", 3, "Usual for screws");
    static final Rule RULE = new Rule(
            "buckling",
            "Buckling",
            Message.of(
                    "No phase compresses the screw with more than its buckling load over a safety factor of {}.",
                    SAFETY),
            Verdict.ERROR);

    @Override
    public Declaration declaration() {
        return Declaration.of("shaft.buckling")
                .needing("duty.phases", "thermal.force", "thermal.coldForce")
                .yielding("buckling.critical", "buckling.permissible", "buckling.force", "stroke.buckling")
                .checking(RULE)
                .limitedBy(SAFETY);
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        Screw screw = axis.screw();
        Shaft shaft = Shafts.read(axis);
        List<Profile> sides = BeamInputs.solve(
                axis,
                () -> shaft.thrustBearings().stream()
                        .map(bearing -> shaft.bucklingLoad(bearing, 0))
                        .toList());
        Profile weakest =
                sides.stream().min(Comparator.comparingDouble(Profile::worst)).orElseThrow();
        if (Double.isInfinite(weakest.worst())) {
            throw MissingInput.at(axis, "{} has no stroke away from its locating bearing.", axis);
        }
        Figure critical = context.publish(euler(axis, "buckling.critical", "Buckling load", weakest));

        Optional<Figure> base = BeamInputs.baseForce(context, shaft);
        List<Column> loaded = new ArrayList<>();
        context.check(RULE, screw, () -> {
            Table phases = context.table("duty.phases");
            addColumn(loaded, screw, shaft, shaft.leftLocating(), greatest(phases, 1), base);
            addColumn(loaded, screw, shaft, shaft.rightLocating(), greatest(phases, -1), base);
            return loaded.stream()
                    .max(Comparator.comparingDouble(Column::usage))
                    .map(column -> verdict(context, column, phases, base, critical))
                    .orElseGet(
                            () -> Finding.of(RULE, screw, Verdict.PASS, screw.label() + " is compressed in no phase."));
        });
        if (loaded.isEmpty()) {
            List<Column> idle = sides.stream()
                    .map(side -> new Column(side, 1, 0, 1, squashLoad(screw)))
                    .toList();
            Figure permissible =
                    context.publish(permissible(context, new Column(weakest, 1, 0, 1, squashLoad(screw)), critical));
            context.publish(table(context, idle, permissible, false));
        } else {
            context.publish(table(context, loaded, context.value("buckling.permissible"), true));
        }
    }

    private static double greatest(Table phases, int sign) {
        return Math.max(
                0,
                Arrays.stream(phases.numbers("force"))
                        .map(force -> sign * force)
                        .max()
                        .orElse(0));
    }

    private static void addColumn(
            List<Column> columns,
            Screw screw,
            Shaft shaft,
            OptionalDouble bearing,
            double force,
            Optional<Figure> base) {
        double baseForce = base.isPresent() ? base.get().value() : 0;
        if (bearing.isPresent() && (force > 0 || baseForce > 0)) {
            Profile elastic = shaft.bucklingLoad(bearing.getAsDouble(), Math.min(0, baseForce));
            double baseLoad = baseForce > 0 ? shaft.baseBucklingLoad().worst() : Double.POSITIVE_INFINITY;
            if (Double.isFinite(elastic.worst())) {
                columns.add(new Column(elastic, force, baseForce, baseLoad, squashLoad(screw)));
            }
        }
    }

    private static double squashLoad(Screw screw) {
        return screw.yieldStrength().value() * Shafts.section(screw).area();
    }

    private static Figure euler(Axis axis, String id, String label, Profile profile) {
        Screw screw = axis.screw();
        Figure stiffness = BeamInputs.bendingStiffness(screw);
        Figure length = Figure.of("Buckling length", Math.PI * Math.sqrt(stiffness.value() / profile.worst()), "mm")
                .with("", BeamInputs.holds(axis))
                .method(BeamInputs.METHOD);
        return Figure.of(id, label, profile.worst(), "N")
                .formula("π²·EI/lk²")
                .with("EI", stiffness)
                .with("lk", length)
                .method("Elastic buckling under a force between the nut and a locating bearing. " + BeamInputs.METHOD)
                .on(screw)
                .at(profile.pose().nut());
    }

    private static Finding verdict(
            Context context, Column column, Table phases, Optional<Figure> base, Figure critical) {
        Screw screw = Axis.of(context).screw();
        Figure elastic = column.elastic().worst() == critical.value()
                ? critical
                : euler(Axis.of(context), "", "Buckling load on the loaded side", column.elastic());
        Figure working = Figure.of("Greatest force toward the locating bearing", column.force(), "N")
                .with("", phases.summary());
        Figure demand = Figure.of("buckling.force", "Greatest compression", column.demand(), "N")
                .formula("F")
                .with("F", working)
                .method("Only forces toward a locating bearing compress the screw")
                .on(screw);
        if (base.isPresent()) {
            demand = demand.formula("F + max(0, Ft)").with("Ft", base.get());
        }
        if (base.isPresent() && column.baseForce() > 0) {
            Figure alone = Figure.of("Buckling load between the locating bearings", column.baseLoad(), "N")
                    .method(BeamInputs.METHOD);
            elastic = Figure.of("Buckling load with the thermal force", column.elasticLoad(elastic.value()), "N")
                    .formula("(F + Ft)/(F/Fk + Ft/Fkt)")
                    .with("F", working)
                    .with("Ft", base.get())
                    .with("Fk", elastic)
                    .with("Fkt", alone)
                    .method("Dunkerley's rule, which is on the safe side");
        }
        Figure permissible = context.publish(permissible(context, column, elastic));
        Finding finding = Finding.atMost(RULE, screw, context.publish(demand), permissible);

        boolean thermal = column.baseForce() > 0;
        return finding.saying(Message.of(
                        "{} buckles at {} with the carriage at {}; it is compressed with {}{}, and {} is allowed.",
                        screw,
                        Quantity.of(column.failureLoad(), "N"),
                        Quantity.of(column.elastic().pose().nut(), "mm"),
                        Quantity.of(demand).against(permissible.value()),
                        thermal
                                ? Message.of(" ({} of it thermal)", Quantity.of(column.baseForce(), "N"))
                                : Message.NONE,
                        Quantity.of(permissible).against(demand.value())))
                .remedy(
                        thermal
                                ? "Pre-tension the screw, let one bearing float, add supports or take a thicker screw."
                                : "Take a thicker screw, add supports, fix both ends, or locate it at the other end.");
    }

    private static Figure permissible(Context context, Column column, Figure elastic) {
        Screw screw = Axis.of(context).screw();
        Figure safety = context.limit(SAFETY);
        Figure permissible = Figure.of(
                        "buckling.permissible", "Permissible compression", column.failureLoad() / safety.value(), "N")
                .with("Fk", elastic)
                .with("S", safety)
                .with("Re", screw.yieldStrength())
                .with("A", BeamInputs.area(screw))
                .on(screw)
                .at(column.elastic().pose().nut());
        double tension = Math.max(0, -column.baseForce());
        if (elastic.value() - tension <= column.squashLoad() / 2) {
            return permissible
                    .formula("Fk/S")
                    .method("Euler, since the stress at buckling is below half the yield strength");
        }
        permissible = permissible.method("Johnson's parabola, since the Euler stress passes half the yield strength");
        return tension == 0
                ? permissible.formula("(Re·A − (Re·A)²/(4·Fk))/S")
                : permissible
                        .formula("(Fv + Re·A − (Re·A)²/(4·(Fk − Fv)))/S")
                        .with("Fv", Figure.of("Remaining pre-tension", tension, "N"));
    }

    /** At each position the side that uses more of its strength. */
    private static Table table(Context context, List<Column> columns, Figure permissible, boolean loaded) {
        Table.Builder table = Table.builder("stroke.buckling", "Permissible compression along the stroke")
                .column("position", "Position of the nut", "mm")
                .column("value", "Permissible compression", "N")
                .basedOn(permissible);
        if (loaded) {
            table.column("demand", "Greatest compression", "N");
        }
        double safety = context.limit(SAFETY).value();
        double[] positions = columns.stream()
                .flatMap(column -> column.elastic().points().stream())
                .mapToDouble(Profile.Point::position)
                .sorted()
                .distinct()
                .toArray();
        Column first = columns.get(0);
        Column last = columns.get(columns.size() - 1);
        for (double position : positions) {
            Column column = first.usageAt(position) >= last.usageAt(position) ? first : last;
            double value = column.failureLoad(column.elastic().at(position)) / safety;
            table.row("", loaded ? new double[] {position, value, column.demand()} : new double[] {position, value});
        }
        return table.build();
    }
}
