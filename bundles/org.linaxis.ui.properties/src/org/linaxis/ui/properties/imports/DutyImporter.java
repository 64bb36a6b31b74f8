package org.linaxis.ui.properties.imports;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.linaxis.catalogue.DutyImport;
import org.linaxis.catalogue.table.ImportOptions;
import org.linaxis.catalogue.table.ImportRefusal;
import org.linaxis.catalogue.table.Source;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.ui.document.DocumentHandler;
import org.linaxis.ui.document.Ids;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.properties.rows.Rows;
import org.linaxis.ui.properties.widgets.Popups;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Words;

/** Replaces the current axis's duty with a table from a file or the clipboard, as one undo step. */
public final class DutyImporter extends DocumentHandler {
    private static final String TITLE = "Import Duty";

    @Override
    protected boolean canRun(MachineDocument document) {
        return document.axis().isPresent();
    }

    @Override
    protected void run(MachineDocument document, Shell shell, ExecutionEvent event) {
        file(shell, document);
    }

    public static void file(Shell shell, MachineDocument document) {
        document.axis()
                .ifPresent(axis -> ImportDialog.askForFile(shell, TITLE)
                        .ifPresent(file -> ask(
                                shell,
                                String.valueOf(file.getFileName()),
                                (options, kind) -> reading(
                                        document,
                                        axis,
                                        DutyImport.read(Source.of(file, options), axis, Shown.units())))));
    }

    /** Takes a pasted table at once if it is clear, and returns how it was read; otherwise asks. */
    public static Optional<String> paste(Shell shell, MachineDocument document, String text) {
        Axis axis = document.axis().orElseThrow();
        try {
            DutyImport read = DutyImport.read(Source.pasted(text, ImportOptions.DETECT), axis, Shown.units());
            document.apply("Paste Duty", read.edits(axis));
            return Optional.of(("The pasted table has replaced the duty. " + String.join(" ", read.notes())).strip());
        } catch (ImportRefusal e) {
            ask(
                    shell,
                    "Pasted table",
                    (options, kind) -> reading(
                            document, axis, DutyImport.read(Source.pasted(text, options), axis, Shown.units())));
            return Optional.empty();
        }
    }

    private static void ask(Shell shell, String origin, Reading.Reader reader) {
        if (new ImportDialog(shell, TITLE, origin, List.of(), 0, reader).open() == Window.OK) {
            Popups.view(Ids.DUTY, IWorkbenchPage.VIEW_ACTIVATE);
        }
    }

    private static Reading reading(MachineDocument document, Axis axis, DutyImport read) {
        Rows rows = new Rows(Models.snapshot(read.duty()));
        List<List<String>> cells = IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(0, rows.columns().size())
                        .mapToObj(column -> rows.cell(row, column)
                                .filter(cell -> cell.standing().isStated())
                                .map(Rows.Cell::shown)
                                .orElse(""))
                        .toList())
                .toList();
        String summary = PartType.of(rows.holder()).label() + " of " + Words.count(rows.size(), "row") + ". It "
                + (axis.hasDuty() ? "replaces" : "becomes") + " the duty of "
                + Message.inSentence(axis.label()) + '.';
        return new Reading(
                summary,
                read.notes(),
                rows.columns().stream()
                        .map(column -> new Reading.Heading(column.label(), column.unit(), column.isNumeric()))
                        .toList(),
                cells,
                () -> {
                    if (!document.axis().equals(Optional.of(axis))) {
                        throw new IOException("The axis has changed meanwhile. Import the table again.");
                    }
                    document.apply(TITLE, read.edits(axis));
                });
    }
}
