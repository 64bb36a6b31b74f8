package org.linaxis.sirius.services;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Part;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.runtime.MachineResult;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.Axis;
import org.linaxis.model.AxisPackage;
import org.linaxis.model.Machine;
import org.linaxis.sirius.runtime.Views;

/** Keeps a machine's results until it changes: one refresh of a diagram asks for them hundreds of times. */
final class Checks extends EContentAdapter {
    private static final Engine ENGINE = Engine.installed();

    private @Nullable MachineResult results;
    private boolean stale;

    private Checks() {}

    static Engine engine() {
        return ENGINE;
    }

    /** The axis that an element or a row is in. */
    static Axis axisOf(EObject element) {
        for (EObject each = element; each != null; each = each.eContainer()) {
            if (each instanceof Axis axis) {
                return axis;
            }
            if (Views.target(each).orElse(each) instanceof Axis axis) {
                return axis;
            }
        }
        throw new IllegalArgumentException("this " + element.eClass().getName() + " is in no axis");
    }

    /** The current results of the axis that an element or a row is in. */
    static AxisResult of(EObject element) {
        Axis axis = axisOf(element);
        if (!(axis.eContainer() instanceof Machine machine)) {
            // Sirius may still ask for the label of an axis that has just been deleted.
            return ENGINE.check(Models.machine(Draft.of(AxisPackage.Literals.MACHINE.getName())
                            .withChild(AxisPackage.Literals.MACHINE__AXES.getName(), Models.draft(axis))))
                    .axes()
                    .get(0);
        }
        return attachedTo(machine).current(machine).axes().get(machine.getAxes().indexOf(axis));
    }

    /** An element as the engine sees it. */
    static Part part(EObject element) {
        return of(element).axis().find(Models.path(element)).orElseGet(() -> Models.snapshot(Models.draft(element)));
    }

    private static synchronized Checks attachedTo(Machine machine) {
        return machine.eAdapters().stream()
                .filter(Checks.class::isInstance)
                .map(Checks.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    Checks checks = new Checks();
                    machine.eAdapters().add(checks);
                    return checks;
                });
    }

    private synchronized MachineResult current(Machine machine) {
        MachineResult known = results;
        if (known == null || stale) {
            var snapshot = Models.snapshot(machine);
            known = known == null ? ENGINE.check(snapshot) : ENGINE.recheck(snapshot, known);
            results = known;
            stale = false;
        }
        return known;
    }

    @Override
    public synchronized void notifyChanged(@Nullable Notification change) {
        super.notifyChanged(change);
        stale = true;
    }
}
