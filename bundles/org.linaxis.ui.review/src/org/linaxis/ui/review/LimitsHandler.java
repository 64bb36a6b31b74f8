package org.linaxis.ui.review;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.parts.Machine;
import org.linaxis.ui.document.DocumentHandler;
import org.linaxis.ui.document.MachineDocument;

/** Opens the limits of the machine and of its current axis. */
public final class LimitsHandler extends DocumentHandler {
    @Override
    protected void run(MachineDocument document, Shell shell, ExecutionEvent event) {
        Machine machine = document.snapshot();
        LimitsDialog dialog = new LimitsDialog(
                shell, machine, document.axis(), document.engine().limits());
        if (dialog.open() == Window.OK) {
            Reviewing.apply(document, machine, shell, "Change limits", dialog.edits());
        }
    }
}
