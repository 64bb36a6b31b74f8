package org.linaxis.ui.canvas;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.engine.Draft;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.Machine;
import org.linaxis.model.edit.layout.Clips;
import org.linaxis.model.io.AxisFiles;
import org.linaxis.ui.document.FocusCommands;
import org.linaxis.ui.document.MachineDocument;

/** Cut, Copy, Paste, Delete and Select All on the canvas. The clipboard holds the text of an .axis file. */
final class PartCommands {
    private final AxisCanvas canvas;
    private final MachineDocument document;

    PartCommands(AxisCanvas canvas) {
        this.canvas = canvas;
        document = canvas.document();
        Canvas control = canvas.control();
        FocusCommands.bind(
                control,
                IWorkbenchCommandConstants.EDIT_COPY,
                () -> document.axis().isPresent(),
                this::copy);
        FocusCommands.bind(control, IWorkbenchCommandConstants.EDIT_CUT, this::hasParts, this::cut);
        FocusCommands.bind(
                control,
                IWorkbenchCommandConstants.EDIT_PASTE,
                () -> document.axis().isPresent(),
                this::paste);
        FocusCommands.bind(control, IWorkbenchCommandConstants.EDIT_DELETE, this::hasParts, this::delete);
        FocusCommands.bind(control, IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> true, this::selectAll);
    }

    boolean hasParts() {
        return document.selection().paths().stream().anyMatch(path -> path.contains("/"));
    }

    /** Whether the selection has gone to the clipboard. */
    boolean copy() {
        var axis = document.axis().orElse(null);
        if (axis == null) {
            return false;
        }
        Clipboard clipboard = new Clipboard(canvas.control().getDisplay());
        try {
            byte[] file = AxisFiles.bytes((Machine)
                    Models.create(Clips.copy(axis, document.selection().paths())));
            clipboard.setContents(
                    new Object[] {new String(file, StandardCharsets.UTF_8)},
                    new Transfer[] {TextTransfer.getInstance()});
            canvas.say(hasParts() ? "" : "Copied the whole axis. Paste adds it to a machine.");
            return true;
        } catch (IOException e) {
            canvas.refuse("Nothing was copied: " + e.getMessage());
            return false;
        } finally {
            clipboard.dispose();
        }
    }

    void cut() {
        if (copy()) {
            delete();
        }
    }

    void paste() {
        Clipboard clipboard = new Clipboard(canvas.control().getDisplay());
        try {
            String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
            Draft clip = Models.draft(AxisFiles.read(text.getBytes(StandardCharsets.UTF_8), "clipboard")
                    .whole());
            document.axis().ifPresent(axis -> canvas.apply(Clips.paste(document.snapshot(), axis, clip)));
        } catch (IOException e) {
            canvas.refuse("The clipboard holds no parts of an axis.");
        } finally {
            clipboard.dispose();
        }
    }

    private void delete() {
        document.axis()
                .ifPresent(axis ->
                        canvas.apply(Clips.delete(axis, document.selection().paths())));
    }

    private void selectAll() {
        canvas.scene()
                .ifPresent(scene -> document.select(scene.spots().stream()
                        .filter(spot -> spot.role().isBody())
                        .map(Spot::path)
                        .distinct()
                        .toList()));
    }
}
