package org.linaxis.ui.wizard;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.edit.Identities;

/** Asks for a template and the few figures that shape it. */
public final class NewAxisWizard extends Wizard {
    private final TemplatePage page;
    private Optional<Draft> axis = Optional.empty();
    private String machineName = "";

    private NewAxisWizard(Machine machine, boolean withMachine) {
        page = new TemplatePage(machine, withMachine);
        setWindowTitle(withMachine ? "New Machine" : "New Axis");
        addPage(page);
    }

    /** A new axis for a machine, unless the user cancels. */
    public static Optional<Draft> forAxis(Shell shell, Machine machine) {
        return new NewAxisWizard(machine, false).open(shell);
    }

    /** A new machine with its first axis, unless the user cancels. */
    public static Optional<org.linaxis.model.Machine> forMachine(Shell shell) {
        NewAxisWizard wizard = new NewAxisWizard(Models.machine(Draft.of(Machine.class)), true);
        return wizard.open(shell).map(first -> {
            org.linaxis.model.Machine machine = (org.linaxis.model.Machine) Models.create(Draft.of(Machine.class)
                    .with(Element.NAME, wizard.machineName)
                    .withChild(Machine.AXES, first));
            Identities.assign(machine, Set.of());
            return machine;
        });
    }

    private Optional<Draft> open(Shell shell) {
        WizardDialog dialog = new WizardDialog(shell, this);
        dialog.setHelpAvailable(false);
        dialog.open();
        return axis;
    }

    @Override
    public boolean performFinish() {
        BusyIndicator.showWhile(getShell().getDisplay(), () -> axis = page.axis());
        machineName = page.machineName();
        return axis.isPresent();
    }
}
