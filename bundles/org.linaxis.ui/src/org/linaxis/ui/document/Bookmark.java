package org.linaxis.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.edit.EditSession;

/** Holds a selection by its elements across an edit, which can shift their paths or remove them. */
final class Bookmark {
    private final EditSession session;
    private final EObject machine;
    private final Selection selection;
    private final List<EObject> elements = new ArrayList<>();
    private final String axisPath;
    private final Optional<EObject> axis;

    Bookmark(EditSession session, Selection selection, String axisPath) {
        this.session = session;
        this.selection = selection;
        machine = session.machine();
        this.axisPath = axisPath;
        selection
                .paths()
                .forEach(path -> Models.resolve(session.machine(), path).ifPresent(elements::add));
        axis = axisPath.isEmpty() ? Optional.empty() : Models.resolve(session.machine(), axisPath);
    }

    private boolean survives(EObject element) {
        return EcoreUtil.isAncestor(session.machine(), element);
    }

    /** The same axis, or failing that the one in its place, or the last. */
    String axisPath() {
        List<Axis> axes = session.snapshot().axes();
        if (axes.isEmpty()) {
            return "";
        }
        return axis.filter(this::survives)
                .map(Models::path)
                .orElse(
                        axes.stream().anyMatch(other -> other.path().equals(axisPath))
                                ? axisPath
                                : axes.get(axes.size() - 1).path());
    }

    /** What is left of the selection; or the only child that replaced it, as a screw from a catalogue does; or the axis. */
    Selection selection() {
        List<String> left =
                elements.stream().filter(this::survives).map(Models::path).toList();
        if (!left.isEmpty()) {
            return new Selection(left, survives(elements.get(0)) ? selection.rule() : "");
        }
        boolean replaced = (!survives(machine) || !selection.path().endsWith("]"))
                && session.snapshot().find(selection.path()).isPresent();
        return replaced
                ? new Selection(List.of(selection.path()), selection.rule())
                : new Selection(List.of(axisPath()), "");
    }
}
