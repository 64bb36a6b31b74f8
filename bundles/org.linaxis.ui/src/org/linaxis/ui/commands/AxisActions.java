package org.linaxis.ui.commands;

import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.Edit;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.snapshot.Paths;
import org.linaxis.model.edit.Axes;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.wizard.NewAxisWizard;

/** What can be done to the current axis as a whole. Each is one undo step. */
public final class AxisActions {
    private AxisActions() {}

    public static void add(MachineDocument document, Shell shell) {
        NewAxisWizard.forAxis(shell, document.snapshot())
                .ifPresent(axis -> append(document, "New Axis", Edit.add(document.snapshot(), Machine.AXES, axis)));
    }

    public static void duplicate(MachineDocument document) {
        document.axis()
                .ifPresent(axis -> append(document, "Duplicate Axis", Axes.duplicate(document.snapshot(), axis)));
    }

    private static void append(MachineDocument document, String label, Edit edit) {
        document.apply(label, List.of(edit));
        document.select(
                Paths.child("", Machine.AXES.name(), document.snapshot().axes().size() - 1));
    }

    public static void rename(MachineDocument document, Shell shell) {
        document.axis().ifPresent(axis -> {
            String present = Axes.name(axis);
            InputDialog dialog = new InputDialog(
                    shell,
                    "Rename Axis",
                    "&Name:",
                    present,
                    name -> name.strip().equals(present)
                            ? null
                            : Axes.objection(document.snapshot(), name).orElse(null));
            if (dialog.open() == Window.OK) {
                document.apply(
                        "Rename Axis",
                        List.of(Edit.set(axis, Element.NAME, dialog.getValue().strip())));
            }
        });
    }

    /** Moves the axis so many places toward the end of the list. */
    public static void move(MachineDocument document, int places) {
        document.axis()
                .ifPresent(axis -> document.move(
                        "Reorder Axes", axis.path(), document.snapshot().axes().indexOf(axis) + places));
    }

    public static void delete(MachineDocument document) {
        document.axis().ifPresent(axis -> document.apply("Delete " + axis.label(), List.of(Edit.remove(axis))));
    }
}
