package org.linaxis.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.CurvePoint;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Load;
import org.linaxis.engine.parts.Step;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.report.document.Block;
import org.linaxis.report.document.Grid;
import org.linaxis.report.document.Words;
import org.linaxis.report.facts.Input;
import org.linaxis.report.facts.Names;

/** The inputs of an axis, part by part. */
final class Inputs {
    private static final int COLUMNS = 4;

    /** The types that come as rows of a table, with its title. */
    private static final List<Map.Entry<Class<? extends Element>, String>> LISTED = List.of(
            Map.entry(Load.class, "Load spectrum"),
            Map.entry(Step.class, "Motion profile"),
            Map.entry(CurvePoint.class, "Motor curve"));

    private Inputs() {}

    static List<Block> of(AxisResult result, UnitSystem units) {
        List<Element> parts = Input.elements(result.axis()).toList();
        List<Grid.Row> rows = new ArrayList<>();
        for (Element part : parts) {
            boolean listed = LISTED.stream().anyMatch(type -> type.getKey().isInstance(part));
            List<Input> inputs = listed
                    ? Input.inHouse(part).toList()
                    : Input.of(part).stream().filter(input -> !input.isBlank()).toList();
            if (!inputs.isEmpty()) {
                group(rows, title(result, part), inputs, Input::label, units);
            }
        }
        List<Input> guesses = Input.guesses(result);
        if (!guesses.isEmpty()) {
            group(
                    rows,
                    Words.strong("Assumed by the calculations"),
                    guesses,
                    input -> input.label() + " (" + Names.of(result, input.part()) + ")",
                    units);
        }
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section("Inputs"),
                Block.remark("Figures that are left at a default of zero are not listed."),
                Grid.of(
                        rows,
                        Grid.Column.text("Input", 26),
                        Grid.Column.text("Value", 24),
                        Grid.Column.text("Input", 26),
                        Grid.Column.text("Value", 24))));
        LISTED.forEach(type -> blocks.addAll(table(
                type.getValue(),
                parts.stream().filter(part -> type.getKey().isInstance(part)).toList(),
                units)));
        return blocks;
    }

    private static Words title(AxisResult result, Part part) {
        String name = Names.of(result, part);
        String type = PartType.of(part).label();
        return Words.strong(name).add(name.startsWith(type) ? "" : "   " + type, Ink.MUTED);
    }

    /** Two inputs to a row, read down the left half and then down the right. */
    private static void group(
            List<Grid.Row> rows, Words title, List<Input> inputs, Function<Input, String> label, UnitSystem units) {
        rows.add(Grid.Row.group(title, COLUMNS));
        Map<Boolean, List<Input>> bySource = inputs.stream()
                .collect(Collectors.partitioningBy(input -> input.name().equals(Component.SOURCE.name())));
        for (Input source : bySource.getOrDefault(true, List.of())) {
            rows.add(new Grid.Row(
                    Grid.Kind.PLAIN,
                    List.of(
                            Grid.Cell.of(Words.muted(source.label())),
                            Grid.Cell.of(Words.of(source.text(units))).over(COLUMNS - 1))));
        }
        List<Input> others = bySource.getOrDefault(false, List.of());
        int half = (others.size() + 1) / 2;
        for (int i = 0; i < half; i++) {
            List<Words> cells = new ArrayList<>();
            for (int index : new int[] {i, i + half}) {
                boolean there = index < others.size();
                cells.add(there ? Words.muted(label.apply(others.get(index))) : Words.NONE);
                cells.add(there ? Marks.of(others.get(index), units) : Words.NONE);
            }
            rows.add(Grid.Row.of(cells));
        }
    }

    /** It has a column for each attribute that any row sets. */
    private static List<Block> table(String title, List<Element> parts, UnitSystem units) {
        Map<String, Grid.Column> columns = new LinkedHashMap<>();
        parts.stream()
                .flatMap(part -> Input.of(part).stream())
                .filter(input ->
                        input.given() && PartType.of(input.part()).attributes().containsKey(input.name()))
                .forEach(input ->
                        columns.putIfAbsent(input.name(), Tables.number(input.label(), units.unit(input.unit()))));
        return Tables.numbers(
                title,
                List.copyOf(columns.values()),
                parts.size(),
                row -> parts.get(row).name().orElse(PartType.of(parts.get(row)).label() + " " + (row + 1)),
                row -> columns.keySet().stream()
                        .map(name -> Input.of(parts.get(row), name)
                                .filter(Input::given)
                                .map(input -> Marks.of(input, input.bare(units)))
                                .orElse(Words.NONE))
                        .toList());
    }
}
