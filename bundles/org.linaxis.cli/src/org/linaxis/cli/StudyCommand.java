package org.linaxis.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.units.Numbers;
import org.linaxis.sizing.Checker;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.sizing.study.Score;
import org.linaxis.sizing.study.Studies;
import org.linaxis.sizing.study.Study;
import org.linaxis.sizing.sweep.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Recalculates variants of an axis side by side. */
@Command(
        name = "study",
        description = "Compare variants of an axis: rotating part, hollow screw, orientation and mounting.")
final class StudyCommand extends Subcommand {
    @Mixin
    AxisOptions source = new AxisOptions();

    @Option(
            names = "--study",
            split = ",",
            paramLabel = "NAME",
            description = "Of rotating, hollow, orientation and mountings; all by default.")
    List<Study.Kind> kinds = new ArrayList<>();

    @Option(
            names = "--bore-ratio",
            paramLabel = "N",
            description = "The hollow screw's bore over its loaded diameter; 0.7 by default.")
    double boreRatio = Studies.BORE_RATIO;

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    SizeCommand.Format format = SizeCommand.Format.TEXT;

    private final StringBuilder text = new StringBuilder();
    private Exit exit = Exit.OK;

    @Override
    Exit run() throws Refusal, IOException {
        Design design = source.load(engine(), units());
        List<Json> axes = new ArrayList<>();
        for (Axis axis : design.axes(source.name)) {
            axes.add(new Json()
                    .put("name", AxisOptions.nameOf(axis))
                    .ifAny("studies", studies(design, axis), study -> json(study, axis)));
        }
        if (format == SizeCommand.Format.JSON) {
            AxisOptions.writeJson(out(), design, axes);
        } else {
            out().print(text);
        }
        return exit;
    }

    /** A study that lacks an input does not keep the others from running. */
    private List<Study> studies(Design design, Axis axis) {
        List<Study> done = new ArrayList<>();
        Set<String> refusals = new LinkedHashSet<>();
        for (Study.Kind kind : kinds.isEmpty() ? List.of(Study.Kind.values()) : kinds) {
            try {
                Study study = new Studies(new Checker(engine(), design.machine()), axis).run(kind, boreRatio);
                text.append(text.isEmpty() ? "" : "\n").append(text(study, axis));
                done.add(study);
            } catch (Unsuitable e) {
                refusals.add(Terminal.plain(design.name() + ":" + design.line(axis) + ": " + units().text(e.reason())));
                exit = Exit.REFUSED;
            }
        }
        refusals.forEach(err()::println);
        return done;
    }

    private String text(Study study, Axis axis) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(""),
                        study.variants().stream()
                                .map(variant ->
                                        variant.label() + (variant.caveat().isEmpty() ? "" : " (!)")))
                .toList());
        for (Figure heading : study.headings()) {
            Stream<String> cells = study.variants().stream()
                    .map(variant ->
                            variant.value(heading.id()).map(units()::text).orElse("–"));
            rows.add(Stream.concat(Stream.of(Output.label(heading)), cells).toList());
        }
        StringBuilder text = new StringBuilder(
                Terminal.paragraph("", axis.label() + ": " + study.kind().title()));
        text.append(
                Terminal.table("  ", study.variants().size() > study.headings().size() ? transposed(rows) : rows));
        Map<String, List<Study.Variant>> byVerdicts = study.variants().stream()
                .collect(Collectors.groupingBy(Study.Variant::verdicts, LinkedHashMap::new, Collectors.toList()));
        byVerdicts.forEach((verdicts, variants) -> {
            String labels = variants.stream().map(Study.Variant::label).collect(Collectors.joining("; "));
            text.append(Terminal.paragraph("  ", (byVerdicts.size() == 1 ? "All" : labels) + " – " + verdicts));
        });
        study.variants().stream()
                .filter(variant -> !variant.caveat().isEmpty())
                .forEach(variant ->
                        text.append(Terminal.paragraph("  (!) ", variant.label() + ": " + variant.caveat())));
        study.notes().forEach(note -> text.append(Terminal.paragraph("  Note: ", units().text(note))));
        if (study.kind() == Study.Kind.ROTATING) {
            Score score = Score.of(axis);
            List<List<String>> criteria = new ArrayList<>(List.of(List.of("Criterion", "Weight", "Screw", "Nut")));
            score.criteria()
                    .forEach(row -> criteria.add(List.of(
                            row.name(),
                            Numbers.format(row.weight()),
                            Numbers.format(row.screw()),
                            Numbers.format(row.nut()))));
            text.append(Terminal.paragraph("  ", score.words())).append(Terminal.table("    ", criteria));
        }
        return text.toString();
    }

    private static List<List<String>> transposed(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    private static Json json(Study study, Axis axis) {
        Json json = new Json()
                .put("id", Json.id(study.kind()))
                .ifAny("variants", study.variants(), variant -> json(study, variant))
                .ifAny("notes", study.notes(), note -> new Json().put("text", note.toString()));
        Score score = Score.of(axis);
        return study.kind() == Study.Kind.ROTATING
                ? json.put("score", new Json().ifAny("screw", score.screw()).ifAny("nut", score.nut()))
                : json;
    }

    private static Json json(Study study, Study.Variant variant) {
        Json values = new Json();
        study.ids()
                .forEach(id -> variant.value(id)
                        .ifPresent(figure -> values.put(
                                id, new Json().put("value", figure.value()).put("unit", figure.unit()))));
        List<Finding> open = variant.result().findings().stream()
                .filter(finding -> finding.verdict().compareTo(Verdict.NOT_CHECKED) <= 0)
                .toList();
        return new Json()
                .put("label", variant.label())
                .ifAny("caveat", variant.caveat())
                .put("values", values)
                .ifAny(
                        "rules",
                        open,
                        finding -> new Json()
                                .put("id", finding.rule().id())
                                .put("verdict", finding.verdict().id()));
    }
}
