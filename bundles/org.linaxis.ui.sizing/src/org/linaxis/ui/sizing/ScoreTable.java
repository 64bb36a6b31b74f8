package org.linaxis.ui.sizing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Criterion;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.engine.units.Numbers;
import org.linaxis.engine.units.Quantities;
import org.linaxis.engine.units.UnreadableQuantity;
import org.linaxis.sizing.study.Score;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.style.Fonts;
import org.linaxis.ui.style.Labels;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/** The criteria of the weighted score. A click on a figure edits it, as one undo step. */
final class ScoreTable {
    /** The attributes of the three columns of figures. */
    private static final List<AttributeKey<Criterion, Double>> FIGURES =
            List.of(Criterion.WEIGHT, Criterion.SCREW_SCORE, Criterion.NUT_SCORE);

    private final MachineDocument document;
    private final Composite panel;
    private final Label total;
    private final TableViewer viewer;

    ScoreTable(Composite parent, MachineDocument document) {
        this.document = document;
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panel);
        total = Labels.stretching(panel, SWT.NONE);
        total.setFont(Fonts.bold());
        viewer = new TableViewer(Controls.table(panel));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        column("Criterion (click a figure to edit)", SWT.LEFT, Score.Row::name);
        List<String> titles = List.of("Weight 0–1", "Screw 0–5", "Nut 0–5");
        for (int i = 0; i < titles.size(); i++) {
            int index = i;
            column(titles.get(i), SWT.RIGHT, criterion -> Numbers.exact(figures(criterion)[index]))
                    .setEditingSupport(new Editing(index));
        }
        column("", SWT.LEFT, criterion -> "");
    }

    private TableViewerColumn column(String title, int alignment, Function<Score.Row, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, Controls.column(viewer.getTable(), title, alignment));
        column.setLabelProvider(
                ColumnLabelProvider.createTextProvider(row -> text.apply(Objects.requireNonNull((Score.Row) row))));
        return column;
    }

    private static double[] figures(Score.Row criterion) {
        return new double[] {criterion.weight(), criterion.screw(), criterion.nut()};
    }

    void show(Axis axis) {
        Score score = Score.of(axis);
        say(score.words(), Tone.TEXT);
        int top = viewer.getTable().getTopIndex();
        viewer.setInput(score.criteria());
        Controls.pack(viewer.getTable());
        viewer.getTable().setTopIndex(top);
    }

    private void say(String text, Tone tone) {
        total.setText(Words.plain(text));
        Theme.tint(total, tone);
    }

    private void change(Score.Row old, int index, String typed) {
        Attribute attribute =
                PartType.of(Criterion.class).attribute(FIGURES.get(index).name());
        double[] figures = figures(old);
        try {
            figures[index] = Quantities.parse(typed, "");
        } catch (UnreadableQuantity e) {
            say(String.valueOf(e.getMessage()), Tone.of(Verdict.ERROR));
            return;
        }
        Optional<Message> objection = attribute.objection(figures[index]);
        Score.Row changed = new Score.Row(old.name(), figures[0], figures[1], figures[2]);
        if (objection.isPresent()) {
            say((index == 0 ? "A weight " : "A mark ") + objection.get() + ".", Tone.of(Verdict.ERROR));
        } else if (!changed.equals(old)) {
            document.axis().ifPresent(axis -> document.apply("Change Score", Score.edits(axis, changed)));
        }
    }

    @NonNullByDefault({})
    private final class Editing extends EditingSupport {
        private final int index;
        private final CellEditor editor = new TextCellEditor(viewer.getTable());

        Editing(int index) {
            super(viewer);
            this.index = index;
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            return editor;
        }

        @Override
        protected boolean canEdit(Object row) {
            return true;
        }

        @Override
        protected Object getValue(Object row) {
            return Numbers.exact(figures((Score.Row) row)[index]);
        }

        @Override
        protected void setValue(Object row, Object typed) {
            change((Score.Row) row, index, String.valueOf(typed));
        }
    }
}
