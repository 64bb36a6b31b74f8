package org.linaxis.ui.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.units.Numbers;
import org.linaxis.sizing.Checker;
import org.linaxis.sizing.study.Studies;
import org.linaxis.sizing.study.Study;
import org.linaxis.sizing.sweep.Output;
import org.linaxis.ui.document.Change;
import org.linaxis.ui.document.DocumentView;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.style.Fonts;
import org.linaxis.ui.style.Labels;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/** Chooses a study, and keeps its table up with the axis. */
final class StudyPanel {
    private static final List<Double> BORE_RATIOS = List.of(0.4, 0.5, 0.6, Studies.BORE_RATIO);

    private final MachineDocument document;
    private final Composite panel;
    private final Combo kind;
    private final Combo bore;
    private final Label notes;
    private final SashForm sash;
    private final Table table;
    private final ScoreTable score;
    private final Worker worker;
    private Object asked = "";

    StudyPanel(Composite parent, MachineDocument document) {
        this.document = document;
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 4).applyTo(panel);
        Composite bar = Controls.grid(panel, 3);
        kind = Controls.choice(bar, SWT.DEFAULT);
        kind.setItems(Stream.of(Study.Kind.values()).map(Study.Kind::title).toArray(String[]::new));
        kind.select(0);
        bore = Controls.choice(bar, SWT.DEFAULT);
        bore.setItems(BORE_RATIOS.stream()
                .map(ratio -> "Bore ratio " + Numbers.format(ratio))
                .toArray(String[]::new));
        bore.select(BORE_RATIOS.indexOf(Studies.BORE_RATIO));
        notes = Labels.stretching(bar, SWT.WRAP);
        notes.setFont(Fonts.small());
        // Two lines at most, so that a narrow view keeps its table.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(50, kind.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(notes);
        Theme.tint(notes, Tone.MUTED);
        sash = new SashForm(panel, SWT.HORIZONTAL);
        sash.setSashWidth(8);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        table = Controls.table(sash);
        table.setLayoutData(null);
        score = new ScoreTable(sash, document);
        sash.setWeights(1, 1);
        worker = new Worker(panel);
    }

    void follow() {
        kind.addListener(SWT.Selection, event -> refresh());
        bore.addListener(SWT.Selection, event -> refresh());
        Theme.onChange(panel, () -> {
            asked = "";
            refresh();
        });
        DocumentView.whileVisible(panel, document, Set.of(Change.MODEL, Change.SELECTION), this::refresh);
    }

    private void refresh() {
        Study.Kind chosen = Study.Kind.values()[kind.getSelectionIndex()];
        double ratio = BORE_RATIOS.get(bore.getSelectionIndex());
        Optional<Axis> axis = document.axis();
        Object question = List.of(chosen, ratio, axis, document.snapshot());
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        Controls.show(bore, chosen == Study.Kind.HOLLOW);
        sash.setMaximizedControl(chosen == Study.Kind.ROTATING && axis.isPresent() ? null : table);
        if (axis.isEmpty()) {
            worker.cancel();
            clear("The machine has no axis.");
            return;
        }
        score.show(axis.get());
        Checker checker = new Checker(document.engine(), document.snapshot());
        worker.start(progress -> new Studies(checker, axis.get()).run(chosen, ratio), this::show, this::clear);
    }

    private void clear(String message) {
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        notes.setText(Words.plain(message));
        notes.setToolTipText(Words.plain(message));
    }

    private void show(Study study) {
        int top = table.getTopIndex();
        clear(Shown.text(Message.join(" ", study.notes())));
        if (study.variants().size() > study.headings().size()) {
            showInRows(study);
        } else {
            showInColumns(study);
        }
        Controls.pack(table);
        table.setTopIndex(top);
    }

    private void showInColumns(Study study) {
        Controls.column(table, "", SWT.LEFT);
        study.variants().forEach(variant -> Controls.column(table, title(variant), SWT.RIGHT));
        Controls.column(table, "", SWT.LEFT);
        TableItem verdicts = row("Rules", study.variants().stream().map(StudyPanel::state));
        for (int i = 0; i < study.variants().size(); i++) {
            verdicts.setForeground(
                    i + 1, Tone.of(study.variants().get(i).verdict()).color());
        }
        for (Figure heading : study.headings()) {
            row(Output.label(heading), study.variants().stream().map(variant -> cell(variant, heading)));
        }
    }

    private void showInRows(Study study) {
        Controls.column(table, "", SWT.LEFT);
        Controls.column(table, "Rules", SWT.LEFT);
        List<Figure> headings = study.headings();
        headings.forEach(heading -> Controls.column(table, heading.label(), SWT.RIGHT));
        Controls.column(table, "", SWT.LEFT);
        for (Study.Variant variant : study.variants()) {
            List<String> cells = new ArrayList<>(List.of(state(variant)));
            headings.forEach(heading -> cells.add(cell(variant, heading)));
            cells.add(variant.caveat());
            boolean doubtful = !variant.caveat().isEmpty();
            TableItem item = row(title(variant) + (doubtful ? " (implausible)" : ""), cells.stream());
            item.setForeground(doubtful ? Tone.ASSUMED.color() : null);
            item.setForeground(1, Tone.of(variant.verdict()).color());
        }
    }

    private TableItem row(String title, Stream<String> cells) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(Stream.concat(Stream.of(title), cells).toArray(String[]::new));
        return item;
    }

    private static String title(Study.Variant variant) {
        return variant.label() + (variant.edits().isEmpty() ? " (now)" : "");
    }

    /** The worst verdict with its first rule. */
    private static String state(Study.Variant variant) {
        List<String> rules = variant.rules(variant.verdict());
        if (!variant.verdict().isFailure()) {
            return variant.verdict() == Verdict.PASS ? "pass" : rules.size() + " not checked";
        }
        return variant.verdict().id() + ": " + rules.get(0) + (rules.size() > 1 ? " +" + (rules.size() - 1) : "");
    }

    private static String cell(Study.Variant variant, Figure heading) {
        return variant.value(heading.id()).map(Shown::text).orElse("–");
    }
}
