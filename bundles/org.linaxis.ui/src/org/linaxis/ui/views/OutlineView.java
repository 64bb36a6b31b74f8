package org.linaxis.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.MachineResult;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.engine.snapshot.Paths;
import org.linaxis.ui.document.Change;
import org.linaxis.ui.document.DocumentView;
import org.linaxis.ui.document.FocusCommands;
import org.linaxis.ui.document.Freshness;
import org.linaxis.ui.document.Ids;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.document.Menus;
import org.linaxis.ui.style.Icons;

/** The machine's axes and their parts, each marked with the worst that was found on it or in it. */
public final class OutlineView extends DocumentView {
    /** A long table is edited in its own view, and would only swamp this one. */
    private static final int MOST_ROWS = 200;

    @Override
    protected void createContent(Composite parent, MachineDocument document) {
        RowTree tree = new RowTree(parent, SWT.MULTI | SWT.NO_SCROLL | SWT.V_SCROLL);
        tree.addColumn("", SWT.LEFT, new ColumnWeightData(1));
        tree.openAtFirst(row ->
                document.axis().filter(axis -> axis.path().equals(row.key())).isPresent());
        Tree control = tree.control();
        control.addListener(SWT.Selection, event -> {
            if (!tree.selection().isEmpty()) {
                document.select(tree.selection().stream().map(Row::key).toList());
            }
        });
        FocusCommands.bind(
                control,
                IWorkbenchCommandConstants.EDIT_DELETE,
                () -> !removable(document).isEmpty(),
                () -> delete(document));
        Menus.attach(control, getSite(), Ids.PART_MENU);
        Freshness.watch(control, document, () -> refresh(tree, document));
        whileVisible(
                control,
                document,
                Set.of(Change.MODEL, Change.RESULTS, Change.SELECTION),
                () -> refresh(tree, document));
    }

    private static void refresh(RowTree tree, MachineDocument document) {
        Machine machine = document.snapshot();
        List<AxisResult> results = Freshness.isStale(tree.control())
                ? List.of()
                : document.results().map(MachineResult::axes).orElse(List.of());
        Map<String, Verdict> marks = marks(results);
        List<Row> rows = new ArrayList<>(
                List.of(Row.of("", machine, Icons.of(machine), machine.name().orElse("Machine"))));
        machine.axes().forEach(axis -> rows.add(row(axis, "Axis", marks).inBold()));
        tree.setRows(rows);
        List<String> paths = document.selection().paths();
        tree.select(
                row -> paths.contains(row.key()),
                row -> paths.stream().anyMatch(path -> path.startsWith(row.key() + '/')),
                true);
    }

    /** The worst open failure at or below each path. */
    private static Map<String, Verdict> marks(List<AxisResult> results) {
        Map<String, Verdict> marks = new HashMap<>();
        for (AxisResult axis : results) {
            for (Finding finding : axis.findings()) {
                if (finding.verdict().isFailure() && !axis.isWaived(finding)) {
                    for (String path = finding.part().path(); !path.isEmpty(); path = Paths.parent(path)) {
                        marks.putIfAbsent(path, finding.verdict());
                    }
                }
            }
        }
        return marks;
    }

    private static Row row(Part part, String number, Map<String, Verdict> marks) {
        String name = part instanceof Axis
                ? part.label()
                : part.draft()
                        .get(Element.NAME)
                        .filter(text -> !text.isBlank())
                        .orElse(PartType.of(part).label() + number);
        Row row = Row.of(part.path(), part, Icons.marked(part, Optional.ofNullable(marks.get(part.path()))), name);
        List<List<Part>> slots = PartType.of(part).slots().values().stream()
                .filter(slot -> PartType.named(slot.type()).is(Element.class))
                .map(slot -> part.children(slot.name()))
                .filter(children -> !children.isEmpty() && children.size() <= MOST_ROWS)
                .toList();
        return slots.isEmpty()
                ? row
                : row.over(() -> slots.stream()
                        .flatMap(slot -> IntStream.range(0, slot.size())
                                .mapToObj(i -> row(slot.get(i), slot.size() > 1 ? " " + (i + 1) : "", marks)))
                        .toList());
    }

    private static List<Part> removable(MachineDocument document) {
        return document.selectedParts().stream()
                .filter(part -> !part.path().isEmpty())
                .toList();
    }

    private static void delete(MachineDocument document) {
        List<Part> parts = removable(document);
        document.apply(
                "Delete " + (parts.size() == 1 ? parts.get(0).label() : parts.size() + " Parts"),
                parts.stream().map(Edit::remove).toList());
    }
}
