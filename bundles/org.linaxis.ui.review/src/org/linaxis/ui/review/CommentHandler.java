package org.linaxis.ui.review;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Comment;
import org.linaxis.engine.parts.Criterion;
import org.linaxis.engine.parts.CurvePoint;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Load;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.parts.Step;
import org.linaxis.ui.document.DocumentHandler;
import org.linaxis.ui.document.MachineDocument;

/** Adds a comment to the selected part, or to another that is chosen in the dialog. */
public final class CommentHandler extends DocumentHandler {
    private static final NoteDialog.Captions CAPTIONS = new NoteDialog.Captions(
            "Add Comment",
            "&On:",
            "Co&mment:",
            "Add",
            "Comments are saved with the machine, and appear in its reports.");

    @Override
    protected void run(MachineDocument document, Shell shell, ExecutionEvent event) {
        comment(document, shell);
    }

    static void comment(MachineDocument document, Shell shell) {
        Machine machine = document.snapshot();
        Part selected = document.selectedParts().stream()
                .filter(Element.class::isInstance)
                .findFirst()
                .or(document::axis)
                .orElse(machine);
        List<Part> parts = new ArrayList<>(List.of(machine));
        // A duty can have thousands of rows, so a row is offered only when it is the selected one.
        document.axis()
                .ifPresent(axis -> axis.tree()
                        .filter(part -> part instanceof Element
                                && (!isRow(part) || part.path().equals(selected.path())))
                        .forEach(parts::add));
        List<NoteDialog.Subject> subjects = parts.stream()
                .map(part -> new NoteDialog.Subject(part.label(), ""))
                .toList();
        new NoteDialog(shell, CAPTIONS, subjects, Math.max(0, parts.indexOf(selected)))
                .ask()
                .ifPresent(answer -> {
                    Draft comment = Draft.of(Comment.class)
                            .with(Comment.AUTHOR, answer.author())
                            .with(Comment.DATE, answer.date().toString())
                            .with(Comment.TEXT, answer.text());
                    Reviewing.apply(
                            document,
                            machine,
                            shell,
                            "Add comment",
                            List.of(Edit.add((Element) parts.get(answer.subject()), Element.COMMENTS, comment)));
                    Reviewing.showNotes();
                });
    }

    private static boolean isRow(Part part) {
        return part instanceof Load || part instanceof Step || part instanceof CurvePoint || part instanceof Criterion;
    }
}
