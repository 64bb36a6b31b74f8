package org.linaxis.ui.sizing;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.sizing.Checker;
import org.linaxis.ui.document.DocumentHandler;
import org.linaxis.ui.document.MachineDocument;

/** The commands that propose a change to the current axis. What is chosen becomes one undo step. */
public abstract class SizingHandler extends DocumentHandler {
    /** The axis as it is to become, unless the user cancels. */
    abstract Optional<Axis> choose(Shell shell, Checker checker, Axis axis);

    abstract String undoLabel();

    @Override
    protected boolean canRun(MachineDocument document) {
        return document.axis().isPresent();
    }

    @Override
    protected void run(MachineDocument document, Shell shell, ExecutionEvent event) {
        Machine machine = document.snapshot();
        Axis axis = document.axis().orElseThrow();
        Optional<Axis> chosen = choose(shell, new Checker(document.engine(), machine), axis);
        if (chosen.isPresent() && machine.equals(document.snapshot())) {
            document.apply(undoLabel(), Drafts.edits(axis, chosen.get().draft()));
        } else if (chosen.isPresent()) {
            MessageDialog.openWarning(
                    shell, undoLabel(), "The machine changed during the search, so nothing was applied. Search again.");
        }
    }

    /** Opens the sizing wizard. */
    public static final class Size extends SizingHandler {
        @Override
        Optional<Axis> choose(Shell shell, Checker checker, Axis axis) {
            return new SizingWizard(checker, axis).choose(shell);
        }

        @Override
        String undoLabel() {
            return "Size Axis";
        }
    }

    /** Opens the dialog that places supports. */
    public static final class Place extends SizingHandler {
        @Override
        Optional<Axis> choose(Shell shell, Checker checker, Axis axis) {
            return new SupportsDialog(shell, checker, axis).choose();
        }

        @Override
        String undoLabel() {
            return "Place Supports";
        }
    }
}
