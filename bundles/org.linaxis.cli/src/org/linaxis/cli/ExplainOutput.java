package org.linaxis.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Table;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.model.io.Spelling;

/** Opens one value, table or rule on every axis, down to the inputs and the other values that it rests on. */
final class ExplainOutput implements CheckOutput {
    private static final String STEP = "  ";

    private final PrintWriter out;
    private final String id;
    private final UnitSystem units;
    private final Set<String> known = new TreeSet<>();
    private final StringBuilder text = new StringBuilder();

    ExplainOutput(PrintWriter out, String id, UnitSystem units) {
        this.units = units;
        this.out = out;
        this.id = id;
    }

    @Override
    public void refusedFile(Design.Problem problem) {
        // Standard error has it.
    }

    @Override
    public void startFile(Design design, List<Design.Problem> problems) {
        // Each axis names its file.
    }

    @Override
    public void axis(Design design, AxisResult result) {
        known.addAll(result.values().keySet());
        known.addAll(result.tables().keySet());
        result.findings().forEach(finding -> known.add(finding.rule().id()));
        text.append(text.isEmpty() ? "" : "\n");
        line("", design.name() + ", " + result.axis().label());
        int start = text.length();
        Set<Figure> opened = new HashSet<>();
        result.value(id).ifPresent(value -> open(value, STEP, result, opened));
        result.table(id).ifPresent(this::table);
        result.findings().stream()
                .filter(finding -> finding.rule().id().equals(id))
                .forEach(finding -> open(finding, result, opened));
        if (text.length() == start) {
            line(STEP, "It has no " + id + ": that does not apply to it, or an input is missing or refused.");
        }
    }

    private void open(Finding finding, AxisResult result, Set<Figure> opened) {
        String margin = finding.margin().isPresent() ? ", margin " + Wording.margin(finding.margin()) : "";
        line(STEP, finding.rule().title() + " [" + id + "]: " + Wording.verdict(finding.verdict()) + margin);
        line(STEP + STEP, "Rule: " + units.text(result.limits().requirement(finding.rule())));
        line(STEP + STEP, units.text(finding.statement()));
        Wording.details(result, finding, Wording.ALL, units).forEach(detail -> line(STEP + STEP, detail));
        for (Figure figure : finding.basis()) {
            text.append('\n');
            open(figure, STEP + STEP, result, opened);
        }
    }

    private void open(Figure figure, String indent, AxisResult result, Set<Figure> opened) {
        String at = figure.position().isPresent()
                ? ", with the carriage at " + units.text(figure.position().getAsDouble(), "mm")
                : "";
        line(indent, describe(figure, result) + " = " + inBoth(figure) + at);
        if (!opened.add(figure)) {
            return;
        }
        String inner = indent + STEP;
        List<List<String>> rows = new ArrayList<>();
        String numbers = figure.formulaWithNumbers();
        row(rows, "Formula", figure.formula());
        row(
                rows,
                units == UnitSystem.METRIC ? "Numbers" : "Metric numbers",
                numbers.equals(figure.formula()) ? "" : numbers);
        row(rows, "Method", figure.method());
        row(rows, "Note", units.text(figure.remark()));
        text.append(Terminal.table(inner, rows));
        text.append(Terminal.table(
                inner + STEP,
                figure.inputs().stream()
                        .map(term -> List.of(term.symbol(), inBoth(term.figure()), describe(term.figure(), result)))
                        .toList()));
        for (Figure.Term term : figure.inputs()) {
            // A published value has an id to ask for. A step has none, so it is opened here.
            Figure input = term.figure();
            if (!input.formula().isEmpty() && !isPublished(input, result) && !opened.contains(input)) {
                open(input, inner, result, opened);
            }
        }
    }

    /** A formula holds for metric units, so a figure that is shown in others brings the one that the formula took. */
    private String inBoth(Figure figure) {
        return units.text(figure) + (units.converts(figure.unit()) ? " (" + figure.text() + ")" : "");
    }

    private static void row(List<List<String>> rows, String heading, String content) {
        if (!content.isEmpty()) {
            rows.add(List.of(heading, content));
        }
    }

    private static boolean isPublished(Figure figure, AxisResult result) {
        return result.values().get(figure.id()) == figure || result.tables().containsKey(figure.id());
    }

    private static String describe(Figure figure, AxisResult result) {
        String part = figure.part().map(owner -> ", " + owner.label()).orElse("");
        return figure.label()
                + switch (figure.origin()) {
                    case COMPUTED -> isPublished(figure, result) ? " [" + figure.id() + "]" : "";
                    case GIVEN -> " (given" + part + ")";
                    case ASSUMED -> " (assumed" + part + ")";
                    case DEFAULT_LIMIT -> " (assumed: the default of " + figure.id() + ")";
                };
    }

    private void table(Table table) {
        line(STEP, units.text(table.title()) + " [" + id + "]");
        List<List<String>> rows = new ArrayList<>();
        for (int row = -1; row < table.rowCount(); row++) {
            List<String> cells = new ArrayList<>(List.of(row < 0 ? "" : table.rowLabel(row)));
            for (Table.Column column : table.columns()) {
                String heading = units.text(column.heading())
                        + (column.unit().isEmpty() ? "" : " (" + units.unit(column.unit()) + ")");
                cells.add(row < 0 ? heading : units.number(table.number(row, column.name()), column.unit()));
            }
            rows.add(cells);
        }
        text.append(Terminal.table(STEP + STEP, rows));
    }

    private void line(String indent, String words) {
        text.append(Terminal.paragraph(indent, words));
    }

    @Override
    public void endFile(Design design) {
        // Whether any axis has the id is known only after the last file.
    }

    @Override
    public void end() throws Refusal {
        if (!known.isEmpty() && !known.contains(id)) {
            throw new Refusal("No axis has a value, table or rule " + Spelling.quote(id) + "."
                    + Spelling.suggestion(id, known).orElse("")
                    + " --all lists the values, and the missing inputs that hold others back.");
        }
        out.print(text);
    }
}
