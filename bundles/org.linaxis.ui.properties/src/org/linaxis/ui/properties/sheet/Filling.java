package org.linaxis.ui.properties.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.properties.form.Amendment;
import org.linaxis.ui.properties.form.Children;
import org.linaxis.ui.properties.form.Form;
import org.linaxis.ui.properties.form.Line;
import org.linaxis.ui.properties.form.Lines;
import org.linaxis.ui.style.Shown;

/** The form of the selected part while it is filled in: which groups are open, and what has been refused. */
final class Filling {
    /** Text that was not accepted. It stays in its field until it is mended, or the value changes. */
    private record Refused(String typed, String reason, String over) {}

    private final MachineDocument document;

    private final Map<String, Refused> refused = new HashMap<>();
    private final Map<String, Boolean> toggled = new HashMap<>();
    private final Map<String, Boolean> opened = new HashMap<>();
    private Map<String, String> problems = Map.of();
    private List<Line> lines = List.of();
    private Form form;
    private String lastRefusal = "";
    private String refusedAt = "";

    Filling(MachineDocument document) {
        this.document = document;

        form = selected(document);
        refresh();
    }

    private static Form selected(MachineDocument document) {
        Machine machine = document.snapshot();
        return Form.of(machine, machine.find(document.selection().path()).orElse(machine), document.engine());
    }

    Form form() {
        return form;
    }

    MachineDocument document() {
        return document;
    }

    /** Whether the selection is no longer the part that the form is of. */
    boolean isLeft() {
        return !place(selected(document).part()).equals(place(form.part()));
    }

    private static String place(Part part) {
        return part.path() + ' ' + part.type() + ' ' + part.draft().get(Element.ID) + ' ';
    }

    void refresh() {
        if (isLeft()) {
            opened.clear();
        }
        form = selected(document);
        lines = form.lines();
        problems = new HashMap<>();
        String path = form.part().path();
        document.results()
                .filter(results -> results.machine()
                        .find(path)
                        .filter(found -> place(found).equals(place(form.part())))
                        .isPresent())
                .ifPresent(results -> results.axisOf(path).map(AxisResult::problems).orElse(results.problems()).stream()
                        .filter(problem -> problem.path().equals(path))
                        .forEach(problem -> problems.putIfAbsent(problem.attribute(), Shown.text(problem.message()))));
    }

    /** The headings, and the lines of open groups. A line with a complaint is never hidden. */
    List<Line> visible() {
        return lines.stream()
                .filter(line -> line.role() == Line.Role.HEADING
                        || isOpen(line)
                        || !complaint(line).isEmpty())
                .toList();
    }

    boolean isOpen(Line line) {
        return toggled.getOrDefault(
                form.part().type() + line.group(),
                opened.computeIfAbsent(line.group(), group -> Lines.startsOpen(group, lines)));
    }

    /** Opens the group of a line, and tells whether there is such a line. */
    boolean reveal(String key) {
        Optional<Line> line =
                lines.stream().filter(found -> found.key().equals(key)).findFirst();
        line.filter(found -> !isOpen(found)).ifPresent(this::toggle);
        return line.isPresent();
    }

    void toggle(Line heading) {
        toggled.put(form.part().type() + heading.group(), !isOpen(heading));
    }

    private Optional<Refused> refusal(Line line) {
        return Optional.ofNullable(refused.get(place(form.part()) + line.key()))
                .filter(found -> found.over().equals(line.text()));
    }

    /** What was typed into the line and refused. */
    Optional<String> refusedText(Line line) {
        return refusal(line).map(Refused::typed);
    }

    /** Why the line's text was refused, or what the engine finds wrong with its value; empty if all is well. */
    String complaint(Line line) {
        return refusal(line).map(Refused::reason).orElse(problems.getOrDefault(line.key(), ""));
    }

    void forget(Line line) {
        refused.remove(place(form.part()) + line.key());
        acknowledge();
    }

    /** The last refusal, if it was on a part that is no longer shown, where nobody would see it. */
    String lost() {
        return refusedAt.equals(place(form.part())) ? "" : lastRefusal;
    }

    void acknowledge() {
        lastRefusal = "";
    }

    /** Takes text for a line of the form's part, wherever the selection has gone meanwhile. */
    void type(Line line, String text) {
        Machine machine = document.snapshot();
        Part part = Children.again(machine, form.part()).orElse(null);
        forget(line);
        if (part == null) {
            refusedAt = "";
            lastRefusal = form.part().label() + " has been changed or removed, so \"" + text + "\" was not entered.";
            return;
        }
        try {
            apply(Form.of(machine, part, document.engine()).typed(line, text));
        } catch (Refusal e) {
            refused.put(place(part) + line.key(), new Refused(text, e.getMessage(), line.text()));
            refusedAt = place(part);
            lastRefusal =
                    part.label() + ": " + Message.inSentence(line.label()) + " was not changed. " + e.getMessage();
        }
    }

    void apply(Amendment amendment) {
        document.apply(amendment.label(), amendment.edits());
    }
}
