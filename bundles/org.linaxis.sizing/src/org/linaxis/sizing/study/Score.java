package org.linaxis.sizing.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Criterion;
import org.linaxis.engine.snapshot.Drafts;

/** The weighted score of a rotating screw and of a rotating nut: τ = Σ g·t / (5·Σ g). */
public record Score(List<Row> criteria) {
    /** The best mark. */
    public static final double BEST = 5;

    /** The criteria of the thesis on long ball screws. */
    public static final Score STOCK = new Score(List.of(
            new Row("Inertia", 0.7, 2, 4),
            new Row("Stiffness", 0.9, 3, 4),
            new Row("Efficiency", 0.95, 4, 5),
            new Row("Motor power", 0.5, 2, 3),
            new Row("Simplicity", 0.8, 4, 2),
            new Row("Braking torque", 0.6, 1, 2),
            new Row("Space", 0.5, 4, 2),
            new Row("Lubrication", 0.4, 4, 1),
            new Row("Dynamics", 0.7, 2, 2),
            new Row("Cost", 0.8, 4, 3)));

    /** A weight g from 0 to 1, and the marks t of the two from 0 to 5. */
    public record Row(String name, double weight, double screw, double nut) {}

    /**
     * The stock criteria as an axis changes them: one of the same name replaces the figures that it states, and any
     * other is added. A weight of 0 leaves one out.
     */
    public static Score of(Axis axis) {
        Map<String, Row> byName = new LinkedHashMap<>();
        STOCK.criteria.forEach(criterion -> byName.put(key(criterion.name()), criterion));
        for (Criterion part : axis.criteria()) {
            String name = name(part);
            Row old = byName.getOrDefault(key(name), new Row(name, 0, 0, 0));
            byName.put(
                    key(name),
                    new Row(
                            old.name(),
                            part.draft().get(Criterion.WEIGHT).orElse(old.weight()),
                            part.draft().get(Criterion.SCREW_SCORE).orElse(old.screw()),
                            part.draft().get(Criterion.NUT_SCORE).orElse(old.nut())));
        }
        return new Score(List.copyOf(byName.values()));
    }

    /** The edits that give an axis's criterion these figures. The file keeps only what differs from the stock. */
    public static List<Edit> edits(Axis axis, Row criterion) {
        List<Criterion> same = axis.criteria().stream()
                .filter(part -> key(name(part)).equals(key(criterion.name())))
                .toList();
        if (STOCK.criteria.contains(criterion)) {
            return same.stream().map(Edit::remove).toList();
        }
        Optional<Criterion> last = same.stream().reduce((earlier, later) -> later);
        Draft draft = last.map(Part::draft)
                .orElse(Draft.of(Criterion.class).with(Criterion.NAME, criterion.name()))
                .with(Criterion.WEIGHT, criterion.weight())
                .with(Criterion.SCREW_SCORE, criterion.screw())
                .with(Criterion.NUT_SCORE, criterion.nut());
        return last.map(part -> Drafts.edits(part, draft)).orElse(List.of(Edit.add(axis, Axis.CRITERIA, draft)));
    }

    private static String name(Criterion criterion) {
        return criterion.name().filter(name -> !name.isBlank()).orElse(criterion.label());
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** Empty where no criterion has a weight. */
    public OptionalDouble screw() {
        return score(Row::screw);
    }

    public OptionalDouble nut() {
        return score(Row::nut);
    }

    /** Both scores in a sentence. */
    public String words() {
        if (screw().isEmpty()) {
            return "No criterion has a weight, so there is no score.";
        }
        return String.format(
                Locale.ROOT,
                "Score: rotating screw %.3f, rotating nut %.3f.",
                screw().getAsDouble(),
                nut().getAsDouble());
    }

    private OptionalDouble score(ToDoubleFunction<Row> mark) {
        double weights = criteria.stream().mapToDouble(Row::weight).sum();
        double marks = criteria.stream()
                .mapToDouble(criterion -> criterion.weight() * mark.applyAsDouble(criterion))
                .sum();
        return weights > 0 ? OptionalDouble.of(marks / (BEST * weights)) : OptionalDouble.empty();
    }
}
