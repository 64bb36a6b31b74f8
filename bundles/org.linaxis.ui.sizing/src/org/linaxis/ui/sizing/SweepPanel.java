package org.linaxis.ui.sizing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Paths;
import org.linaxis.model.io.AtomicFiles;
import org.linaxis.sizing.Checker;
import org.linaxis.sizing.Progress;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.sizing.sweep.Input;
import org.linaxis.sizing.sweep.Output;
import org.linaxis.sizing.sweep.Sweep;
import org.linaxis.ui.document.Change;
import org.linaxis.ui.document.DocumentView;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.report.chart.ChartControl;
import org.linaxis.ui.report.chart.SaveDialog;
import org.linaxis.ui.style.Actions;
import org.linaxis.ui.style.Labels;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;

/** Chooses a sweep, and keeps its chart up with the axis. */
final class SweepPanel {
    private static final int STEPS = 41;

    private record Answer(List<Output> outputs, Sweep sweep) {}

    private final MachineDocument document;
    private final Composite panel;
    private final Combo partChoice;
    private final Combo inputChoice;
    private final Text from;
    private final Text to;
    private final Label unit;
    private final Combo outputChoice;
    private final Button export;
    private final ChartControl chart;
    private final Worker worker;
    private List<Part> parts = List.of();
    private List<Input> inputs = List.of();
    private List<Output> outputs = List.of();
    private Optional<Input> input = Optional.empty();
    private String outputId = "speed.permissible";
    private Optional<Sweep> shown = Optional.empty();
    private Optional<Machine> swept = Optional.empty();

    SweepPanel(Composite parent, MachineDocument document) {
        this.document = document;
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 4)
                .spacing(10, 0)
                .applyTo(panel);
        Composite form = Controls.grid(panel, 2);
        GridDataFactory.fillDefaults().applyTo(form);
        Controls.label(form, "Part");
        partChoice = Controls.choice(form, 260);
        Controls.label(form, "Input");
        inputChoice = Controls.choice(form, 260);
        Controls.label(form, "From");
        Composite range = Controls.grid(form, 4);
        from = Controls.field(range, 60);
        Controls.label(range, "to");
        to = Controls.field(range, 60);
        unit = Labels.stretching(range, SWT.NONE);
        Theme.tint(unit, Tone.MUTED);
        Controls.label(form, "Result");
        outputChoice = Controls.choice(form, 260);
        Controls.label(form, "");
        Composite buttons = Controls.grid(form, 2);
        chart = new ChartControl(panel);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart.control());
        export = Actions.button(buttons, "Export CSV...", this::export);
        Actions.button(buttons, "Export Chart...", chart::export);
        worker = new Worker(panel);
    }

    void follow() {
        partChoice.addListener(SWT.Selection, event -> choosePart(parts.get(partChoice.getSelectionIndex()), ""));
        inputChoice.addListener(SWT.Selection, event -> choose(inputs.get(inputChoice.getSelectionIndex())));
        outputChoice.addListener(SWT.Selection, event -> {
            outputId = outputs.get(outputChoice.getSelectionIndex()).id();
            run();
        });
        for (Text end : List.of(from, to)) {
            end.addListener(SWT.DefaultSelection, event -> run());
            end.addListener(SWT.FocusOut, event -> run());
        }
        DocumentView.whileVisible(panel, document, Set.of(Change.MODEL, Change.SELECTION), this::refresh);
    }

    private void refresh() {
        Optional<Axis> axis = document.axis();
        if (axis.isEmpty()) {
            refuse("The machine has no axis.");
        } else if (!swept.equals(Optional.of(document.snapshot()))
                || input.filter(old ->
                                Paths.within(old.part().path(), axis.get().path()))
                        .isEmpty()) {
            swept = Optional.of(document.snapshot());
            parts = Input.all(axis.get()).stream().map(Input::part).distinct().toList();
            partChoice.setItems(parts.stream().map(Part::label).toArray(String[]::new));
            Part part = input.flatMap(old -> axis.get().find(old.part().path()))
                    .or(() -> axis.get().optionalScrew())
                    .orElse(axis.get());
            choosePart(
                    part,
                    input.map(old -> old.attribute().name())
                            .orElse(part instanceof Screw ? Screw.BORE_DIAMETER.name() : Axis.STROKE.name()));
        }
    }

    private void choosePart(Part part, String attribute) {
        partChoice.select(parts.indexOf(part));
        inputs = Input.all(document.axis().orElseThrow()).stream()
                .filter(each -> each.part().path().equals(part.path()))
                .toList();
        inputChoice.setItems(
                inputs.stream().map(each -> each.attribute().label()).toArray(String[]::new));
        choose(inputs.stream()
                .filter(each -> each.attribute().name().equals(attribute))
                .findFirst()
                .orElse(inputs.get(0)));
    }

    private void choose(Input chosen) {
        inputChoice.select(inputs.indexOf(chosen));
        if (input.filter(old -> old.id().equals(chosen.id())
                        && old.part().path().equals(chosen.part().path()))
                .isEmpty()) {
            Optional<Sweep.Range> range = chosen.suggestedRange(STEPS);
            from.setText(range.map(ends -> Shown.values().editable(ends.from(), chosen.unit()))
                    .orElse(""));
            to.setText(range.map(ends -> Shown.values().editable(ends.to(), chosen.unit()))
                    .orElse(""));
            unit.setText(Shown.unit(chosen.unit()));
        }
        input = Optional.of(chosen);
        run();
    }

    private void run() {
        Axis axis = document.axis().orElse(null);
        Input varied = input.orElse(null);
        if (axis == null || varied == null || axis.find(varied.part().path()).isEmpty()) {
            return;
        }
        try {
            OptionalDouble first = Controls.read(from, "From", varied.unit());
            OptionalDouble last = Controls.read(to, "To", varied.unit());
            if (first.isEmpty() || last.isEmpty()) {
                throw new Unsuitable("Enter the figures to sweep from and to.");
            }
            Sweep.Range range = new Sweep.Range(first.getAsDouble(), last.getAsDouble(), STEPS);
            Checker checker = new Checker(document.engine(), document.snapshot());
            String wanted = outputId;
            worker.start(progress -> sweep(checker, axis, varied, range, wanted, progress), this::show, this::refuse);
        } catch (Unsuitable e) {
            refuse(Shown.text(e.reason()));
        }
    }

    private static Answer sweep(
            Checker checker, Axis axis, Input input, Sweep.Range range, String wanted, Progress progress)
            throws Unsuitable {
        List<Output> all = Sweep.outputs(checker, axis, input, range).stream()
                .sorted(Comparator.comparing(Output::label))
                .toList();
        if (all.isEmpty()) {
            Unsuitable.refuseUnsound(checker.check(axis));
            throw new Unsuitable("The axis has no results yet.");
        }
        Output output = all.stream()
                .filter(each -> each.id().equals(wanted))
                .findFirst()
                .orElse(all.get(0));
        return new Answer(all, Sweep.run(checker, axis, input, range, List.of(output), progress));
    }

    private void show(Answer answer) {
        if (!outputs.equals(answer.outputs())) {
            outputs = answer.outputs();
            outputChoice.setItems(outputs.stream().map(Output::label).toArray(String[]::new));
        }
        outputChoice.select(outputs.indexOf(answer.sweep().outputs().get(0)));
        shown = Optional.of(answer.sweep());
        export.setEnabled(true);
        chart.show(SweepChart.of(answer.sweep()));
    }

    private void refuse(String message) {
        worker.cancel();
        shown = Optional.empty();
        export.setEnabled(false);
        chart.clear(message);
    }

    private void export() {
        Sweep sweep = shown.orElseThrow();
        Optional<Path> file = SaveDialog.ask(
                panel.getShell(),
                "Export Sweep",
                sweep.outputs().get(0).id(),
                "csv",
                document.file().map(Path::getParent));
        try {
            if (file.isPresent()) {
                // Without the byte order mark a spreadsheet would misread µ and ².
                AtomicFiles.write(file.get(), ("\ufeff" + sweep.csv(Shown.units())).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            MessageDialog.openError(panel.getShell(), "Export Sweep", e.getMessage());
        }
    }
}
