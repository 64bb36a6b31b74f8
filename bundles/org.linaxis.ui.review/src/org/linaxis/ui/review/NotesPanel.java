package org.linaxis.ui.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Comment;
import org.linaxis.ui.document.Change;
import org.linaxis.ui.document.DocumentView;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.style.Icons;
import org.linaxis.ui.style.Labels;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/** The list of notes, the selected one in full, and what can be done with it. */
final class NotesPanel {
    private static final String HELP = "Select a part to comment on it, or a finding to waive it."
            + " A waived finding stays visible, and counts again as soon as its figure gets worse.";

    private final MachineDocument document;
    private final Composite panel;
    private final Button waive;
    private final Label tally;
    private final Button change;
    private final Button remove;
    private final Table table;
    private final Text details;
    private List<Note> notes = List.of();

    NotesPanel(Composite parent, MachineDocument document) {
        this.document = document;
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
        Composite bar = Widgets.bar(panel, 5);
        Widgets.button(bar, "Add Comment...", () -> CommentHandler.comment(document, panel.getShell()));
        waive = Widgets.button(bar, "Waive Finding...", () -> WaiveHandler.waive(document, panel.getShell()));
        tally = Labels.stretching(bar, SWT.NONE);
        Theme.tint(tally, Tone.MUTED);
        change = Widgets.button(bar, "Resolve", () -> selected().ifPresent(this::change));
        remove = Widgets.button(bar, "Delete", () -> selected().ifPresent(this::remove));
        SashForm sash = new SashForm(panel, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        table = table(new Composite(sash, SWT.NONE));
        Composite margin = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(margin);
        details = new Text(margin, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(details);
        sash.setWeights(70, 30);
    }

    private static Table table(Composite parent) {
        TableColumnLayout layout = new TableColumnLayout();
        parent.setLayout(layout);
        Table table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        List<String> headings = List.of("State", "Part", "Note", "By", "Date");
        int[] weights = {0, 25, 75, 0, 0};
        int[] widths = {115, 100, 120, 90, 95};
        for (int i = 0; i < headings.size(); i++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(headings.get(i));
            layout.setColumnData(column, new ColumnWeightData(weights[i], widths[i]));
        }
        return table;
    }

    /** Starts to show the document. */
    void follow() {
        table.addListener(SWT.Selection, event -> {
            selected()
                    .ifPresent(note -> note.finding()
                            .ifPresentOrElse(
                                    document::select,
                                    () -> document.select(note.owner().path())));
            showSelected();
        });
        showSelected();
        DocumentView.whileVisible(panel, document, Set.of(Change.RESULTS), this::refresh);
    }

    private void refresh() {
        if (!document.isCurrent()) {
            return;
        }
        Optional<String> kept = selected().map(note -> note.part().path());
        int count = notes.size();
        notes = Note.all(document.results().orElseThrow());
        table.setItemCount(notes.size());
        table.deselectAll();
        for (int i = 0; i < notes.size(); i++) {
            Note note = notes.get(i);
            TableItem item = table.getItem(i);
            item.setText(
                    new String[] {note.state().label(), note.owner().label(), note.summary(), note.author(), note.date()
                    });
            item.setImage(Icons.get(note.state().icon()));
            // Once a note is gone, its path is its neighbour's.
            if (count == notes.size() && kept.equals(Optional.of(note.part().path()))) {
                table.select(i);
            }
        }
        tally.setText(tally());
        waive.setEnabled(!WaiveHandler.waivable(document).isEmpty());
        showSelected();
    }

    private String tally() {
        List<String> counts = new ArrayList<>();
        for (Note.State state : List.of(Note.State.LAPSED, Note.State.OPEN, Note.State.WAIVED)) {
            long count = notes.stream().filter(note -> note.state() == state).count();
            String noun =
                    state == Note.State.OPEN ? "open comment" : state == Note.State.LAPSED ? "lapsed waiver" : "waiver";
            if (count > 0) {
                counts.add(Words.count(count, noun));
            }
        }
        return counts.isEmpty() ? "No open comments and no waivers" : String.join(", ", counts);
    }

    private Optional<Note> selected() {
        int index = table.getSelectionIndex();
        return index < 0 || index >= notes.size() ? Optional.empty() : Optional.of(notes.get(index));
    }

    private void showSelected() {
        Optional<Note> note = selected();
        Note.State state = note.map(Note::state).orElse(Note.State.OPEN);
        boolean waiver = note.filter(Note::isWaiver).isPresent();
        change.setText(waiver ? "Waive Again..." : state == Note.State.RESOLVED ? "Reopen" : "Resolve");
        change.setEnabled(note.isPresent() && (!waiver || state == Note.State.LAPSED));
        remove.setText(waiver ? "Withdraw" : "Delete");
        remove.setEnabled(note.isPresent());
        change.getParent().layout();
        details.setText(note.map(Note::details).orElse(HELP));
        Theme.tint(details, note.isPresent() ? Tone.TEXT : Tone.MUTED);
    }

    private void change(Note note) {
        if (note.isWaiver()) {
            note.finding().ifPresent(document::select);
            WaiveHandler.waive(document, panel.getShell());
        } else if (note.state() == Note.State.RESOLVED) {
            edit(note, "Reopen comment", comment -> Edit.unset((Comment) comment, Comment.RESOLVED));
        } else {
            edit(note, "Resolve comment", comment -> Edit.set((Comment) comment, Comment.RESOLVED, true));
        }
    }

    private void remove(Note note) {
        edit(note, note.isWaiver() ? "Withdraw waiver" : "Delete comment", Edit::remove);
    }

    /** The list may be an edit behind, and then the note's path may be another's. */
    private void edit(Note note, String label, Function<Part, Edit> edit) {
        document.snapshot()
                .find(note.part().path())
                .filter(part -> part.draft().equals(note.part().draft()))
                .ifPresent(part -> document.apply(label, List.of(edit.apply(part))));
    }
}
