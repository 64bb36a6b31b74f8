package org.linaxis.ui.properties.sheet;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.linaxis.catalogue.PartSearch;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.engine.snapshot.Paths;
import org.linaxis.ui.document.Ids;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.properties.form.Form;
import org.linaxis.ui.properties.form.Line;
import org.linaxis.ui.properties.picker.PartPicker;
import org.linaxis.ui.properties.widgets.Popups;

/** What a line of the form can do besides taking text. */
record LineActions(Control owner, Filling filling) {
    private MachineDocument document() {
        return filling.document();
    }

    /** What a click on the field's button does, or Enter where there is nothing to type. */
    void activate(LineBox box) {
        Line line = box.line();
        switch (line.role()) {
            case HEADING -> filling.toggle(line);
            case FLAG -> filling.apply(filling.form().toggleFlag(line));
            case CHILD -> document().select(line.key());
            case ROWS -> Popups.view(Ids.DUTY, IWorkbenchPage.VIEW_ACTIVATE);
            case DESIGNATION -> search("");
            default -> offer(box);
        }
    }

    private void offer(LineBox box) {
        Line line = box.line();
        List<Form.Option> options = filling.form().options(line);
        if (line.role() == Line.Role.VACANCY
                && options.size() == 1
                && listedType(line).isEmpty()) {
            add(filling.form().part(), line.key(), options.get(0));
        } else {
            Popups.menu(
                    owner, new Point(box.field().x, box.field().y + box.field().height), menu -> options(menu, line));
        }
    }

    /** The type of part that a vacancy takes, if a catalogue lists any. */
    private Optional<String> listedType(Line line) {
        return Optional.of(line)
                .filter(found -> found.role() == Line.Role.VACANCY)
                .map(vacancy ->
                        PartType.of(filling.form().part()).slot(vacancy.key()).type())
                .filter(type -> !new PartSearch(filling.form().catalogue().get())
                        .ofType(PartType.named(type).view())
                        .entries()
                        .isEmpty());
    }

    private void options(IMenuManager menu, Line line) {
        Part part = filling.form().part();
        for (Form.Option option : filling.form().options(line)) {
            if (line.role() == Line.Role.VACANCY) {
                Popups.add(
                        menu, "New " + Message.inSentence(option.label()), true, () -> add(part, line.key(), option));
            } else {
                Popups.addChoice(menu, option.label(), option.chosen(), () -> {
                    filling.forget(line);
                    filling.apply(option.amendment().get());
                    document().select(part.path());
                });
            }
        }
        listedType(line).ifPresent(type -> {
            menu.add(new Separator());
            Popups.add(menu, "From the &Catalogue...", true, () -> PartPicker.add(owner.getShell(), document(), type));
        });
    }

    /** Opens the catalogue with a search for what has been typed as the designation. */
    void search(String typed) {
        PartPicker.replace(owner.getShell(), document(), filling.form().part(), typed);
    }

    private void add(Part parent, String slot, Form.Option option) {
        filling.apply(option.amendment().get());
        document()
                .select(Paths.child(
                        parent.path(),
                        slot,
                        PartType.of(parent).slot(slot).many()
                                ? parent.children(slot).size()
                                : -1));
    }

    /** What a click on the sign beside the field does. */
    void sign(Line line) {
        if (line.canBeAssumed()) {
            filling.apply(filling.form().toggleAssumed(line));
        } else if (line.role() == Line.Role.CHILD) {
            remove(line);
        }
    }

    /** What Delete does. */
    void clear(Line line) {
        if (line.role() == Line.Role.CHILD) {
            remove(line);
        } else if (line.canBeReset()) {
            filling.type(line, "");
        }
    }

    private void remove(Line line) {
        document()
                .snapshot()
                .find(line.key())
                .ifPresent(child -> document().apply("Delete " + child.label(), List.of(Edit.remove(child))));
    }

    void contextMenu(Line line, Point at) {
        Popups.menu(owner, at, menu -> {
            if (line.canBeAssumed()) {
                Popups.addChecked(menu, "&Assumed\tCtrl+U", line.standing().isAssumed(), () -> sign(line));
            }
            if (line.isTyped() || line.canBeAssumed()) {
                Popups.add(menu, "&Reset to Default", line.canBeReset(), () -> clear(line));
            }
            if (line.role() == Line.Role.CHILD) {
                Popups.add(menu, "&Remove\tDelete", true, () -> remove(line));
            }
        });
    }
}
