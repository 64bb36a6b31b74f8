package org.linaxis.ui.properties.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.LoadSpectrum;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.InputProblem;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.properties.form.Amendment;
import org.linaxis.ui.properties.form.Children;
import org.linaxis.ui.properties.form.Form;
import org.linaxis.ui.properties.rows.Rows;
import org.linaxis.ui.style.Shown;

/** A table as it stands in a document. An axis without a duty has an empty load spectrum, which the first edit adds. */
record RowStore(MachineDocument document, Rows rows, boolean exists, Map<String, List<InputProblem>> problems) {
    static RowStore of(MachineDocument document, Part holder) {
        Map<String, List<InputProblem>> problems =
                document.axisResults().filter(results -> document.isCurrent()).stream()
                        .flatMap(results -> results.problems().stream())
                        .collect(Collectors.groupingBy(InputProblem::path));
        return new RowStore(
                document,
                new Rows(holder),
                document.snapshot().find(holder.path()).isPresent(),
                problems);
    }

    static RowStore ofDuty(MachineDocument document, Axis axis) {
        return of(
                document,
                axis.optionalDuty()
                        .orElseGet(() -> axis.with(List.of(Edit.add(axis, Axis.DUTY, Draft.of(LoadSpectrum.class))))
                                .duty()));
    }

    /** The same table after an edit. */
    RowStore reread() {
        return of(document, document.snapshot().find(rows.holder().path()).orElse(rows.holder()));
    }

    /** What the engine finds wrong with an attribute of a row; for no attribute, with anything in it. */
    String problem(int row, String attribute) {
        return row >= rows.size()
                ? ""
                : problems.getOrDefault(rows.parts().get(row).path(), List.of()).stream()
                        .filter(problem ->
                                attribute.isEmpty() || problem.attribute().equals(attribute))
                        .map(problem -> Shown.text(problem.message()))
                        .findFirst()
                        .orElse("");
    }

    /** Applies edits of the table as one undo step, unless the document has moved on since they were made. */
    void apply(String label, List<Edit> edits) {
        Part holder = rows.holder();
        Machine machine = document.snapshot();
        Optional<Part> now = machine.find(holder.path());
        if (exists && now.map(Part::draft).equals(Optional.of(holder.draft()))) {
            document.apply(
                    label,
                    Form.of(machine, holder, document.engine())
                            .honest(new Amendment(label, edits))
                            .edits());
        } else if (!exists && now.isEmpty() && !edits.isEmpty()) {
            Children.parent(machine, holder)
                    .ifPresent(axis -> document.apply(
                            label,
                            List.of(Edit.add(
                                    Axis.of(axis), Axis.DUTY, holder.with(edits).draft()))));
        }
    }
}
