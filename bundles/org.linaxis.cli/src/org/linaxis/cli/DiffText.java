package org.linaxis.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.linaxis.compare.AxisDifference;
import org.linaxis.compare.Change;
import org.linaxis.compare.Difference;
import org.linaxis.compare.FindingChange;
import org.linaxis.engine.Message;
import org.linaxis.engine.UnitSystem;

/** The text of diff: for each axis what was changed, then what came of it. */
final class DiffText {
    private static final String ROW = "    ";

    private final StringBuilder out = new StringBuilder();

    private final UnitSystem units;

    private DiffText(UnitSystem units) {
        this.units = units;
    }

    static String of(String oldName, String newName, Difference difference, UnitSystem units) {
        if (difference.isEmpty()) {
            return Terminal.paragraph("", "No differences: " + oldName + " and " + newName + " are the same design.");
        }
        DiffText text = new DiffText(units);
        text.out.append(Terminal.paragraph("", oldName + " → " + newName));
        if (!difference.machine().isEmpty()) {
            text.out.append("\nMachine\n");
            text.changes(difference.machine());
        }
        difference.axes().stream()
                .filter(axis -> axis.status() != AxisDifference.Status.UNCHANGED)
                .forEach(text::axis);
        String unchanged = difference.axes().stream()
                .filter(axis -> axis.status() == AxisDifference.Status.UNCHANGED)
                .map(axis -> axis.latest().name())
                .collect(Collectors.joining(", "));
        if (!unchanged.isEmpty()) {
            text.out.append('\n').append(Terminal.paragraph("Unchanged: ", unchanged));
        }
        return text.out.toString();
    }

    private void axis(AxisDifference axis) {
        out.append('\n').append(Terminal.paragraph("", axis.latest().label() + ": " + axis.outcome()));
        changes(axis.changes());
        section("Verdicts", axis.flipped().stream().map(this::row).toList());
        List<FindingChange> visible =
                axis.moved().stream().filter(FindingChange::isVisible).toList();
        section("Margins", visible.stream().map(this::row).toList());
        int slight = axis.moved().size() - visible.size();
        if (slight > 0) {
            out.append(Terminal.paragraph(
                    visible.isEmpty() ? "  " : ROW,
                    Terminal.count(slight, "margin", "margins") + " moved too little to show; --format json has all."));
        }
    }

    private void changes(List<Change> changes) {
        List<List<String>> rows = new ArrayList<>();
        for (Change change : changes) {
            String before = units.text(change.before().words());
            String after = units.text(change.after().words());
            String states = before.isEmpty() || after.isEmpty() ? before + after : before + " → " + after;
            String what =
                    switch (change.kind()) {
                        case ADDED, REMOVED, REPLACED, RENAMED -> "";
                        case LIMIT -> Message.inSentence(change.label()) + " [" + change.id() + "] ";
                        case COMMENT, WAIVER -> Message.inSentence(change.label()) + ", ";
                        case INPUT, REORDERED -> Message.inSentence(change.label()) + " ";
                    };
            String growth = change.growth().map(percent -> " (" + percent + ")").orElse("");
            rows.add(List.of(change.verb(), change.part() + ": " + what + states + growth));
        }
        section("Changes", rows);
    }

    private List<String> row(FindingChange change) {
        String states = change.before().map(FindingChange.Standing::text).orElse("none") + " → "
                + change.after().map(FindingChange.Standing::text).orElse("none");
        String detail = (change.figures().isEmpty() ? "" : change.part() + ": ") + units.text(change.detail());
        return List.of(change.rule().id(), states, detail);
    }

    private void section(String heading, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            out.append("  ").append(heading).append('\n').append(Terminal.table(ROW, rows));
        }
    }
}
