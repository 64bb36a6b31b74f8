package org.linaxis.ui.wizard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.model.edit.Axes;
import org.linaxis.model.edit.Template;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.ui.document.Engines;
import org.linaxis.ui.style.Icons;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;

/** The templates, and beside them the name and the task. */
@NonNullByDefault({})
final class TemplatePage extends WizardPage {
    private final Machine machine;
    private final boolean withMachine;
    private Table templates;
    private Label description;
    private Text machineName;
    private Text name;
    private Text stroke;
    private Text payload;
    private Text speed;

    TemplatePage(Machine machine, boolean withMachine) {
        super("template", withMachine ? "A new machine and its first axis" : "A new axis", Icons.descriptor("wizard"));
        this.machine = machine;
        this.withMachine = withMachine;
        setDescription("The parts are sized to suit what you type. They are guesses, and are marked as assumed.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 10)
                .spacing(18, 8)
                .applyTo(page);
        templates = new Table(page, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(false, true).hint(230, 230).applyTo(templates);
        List<String> icons = List.of("axis", "screw", "support", "down", "nut", "up");
        for (Template template : Template.values()) {
            TableItem item = new TableItem(templates, SWT.NONE);
            item.setText(template.label());
            item.setImage(Icons.get(icons.get(template.ordinal())));
        }
        templates.addListener(SWT.MeasureItem, event -> event.height = Math.max(event.height, 34));
        templates.addListener(SWT.Selection, event -> showTemplate());
        createFields(page);
        templates.select(Template.BALL_SCREW.ordinal());
        showTemplate();
        Stream.of(name, stroke, payload, speed)
                .forEach(field -> field.addModifyListener(event -> setPageComplete(task().isPresent())));
        setControl(page);
    }

    private void createFields(Composite page) {
        Composite fields = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(fields);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 6).applyTo(fields);
        description = new Label(fields, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(340, 56)
                .applyTo(description);
        if (withMachine) {
            machineName = field(fields, "&Machine", "");
            machineName.setText("New machine");
        }
        name = field(fields, "&Axis name", "");
        name.setText(Axes.nextName(machine));
        stroke = field(fields, "&Stroke", "mm");
        payload = field(fields, "&Payload", "kg");
        speed = field(fields, "Sp&eed", "mm/s");
    }

    private static Text field(Composite parent, String label, String unit) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        Label after = new Label(parent, SWT.NONE);
        after.setText(Shown.unit(unit));
        Theme.tint(after, Tone.MUTED);
        return text;
    }

    private Template template() {
        return Template.values()[Math.max(0, templates.getSelectionIndex())];
    }

    /** The template's figures are only hints in the fields, so that what has been typed survives a change of template. */
    private void showTemplate() {
        Template.Task usual = template().usual();
        description.setText(template().description());
        hint(stroke, usual.stroke(), "mm");
        hint(payload, usual.payload(), "kg");
        hint(speed, usual.speed(), "mm/s");
        setPageComplete(task().isPresent());
    }

    private void hint(Text field, double usual, String unit) {
        field.setEnabled(template() != Template.EMPTY);
        field.setMessage(field.getEnabled() ? Shown.units().number(usual, unit) + " (assumed)" : "");
    }

    String machineName() {
        return machineName == null || machineName.getText().isBlank()
                ? "New machine"
                : machineName.getText().strip();
    }

    /** The axis with parts that suit the task under the machine's limits. It takes some twenty checks. */
    Optional<Draft> axis() {
        return task().map(task -> template().axis(name.getText().strip(), task, this::check));
    }

    private AxisResult check(Draft axis) {
        Machine with = machine.with(List.of(Edit.add(machine, Machine.AXES, axis)));
        return Engines.shared().check(with, with.axes().get(machine.axes().size()));
    }

    /** The task as the fields describe it, or none, with the reason shown. */
    private Optional<Template.Task> task() {
        try {
            Template.Task usual = template().usual();
            Template.Task task = new Template.Task(
                    read(stroke, "Stroke", "mm", usual.stroke()),
                    read(payload, "Payload", "kg", usual.payload()),
                    read(speed, "Speed", "mm/s", usual.speed()));
            Optional<String> objection = Axes.objection(machine, name.getText());
            setErrorMessage(objection.orElse(null));
            return objection.isPresent() ? Optional.empty() : Optional.of(task);
        } catch (IllegalArgumentException e) {
            setErrorMessage(e.getMessage());
            return Optional.empty();
        }
    }

    private double read(Text field, String label, String unit, double usual) {
        if (field.getText().isBlank() || !field.getEnabled()) {
            return usual;
        }
        try {
            double value = Shown.values().number(field.getText(), unit);
            if (value < 0 || value == 0 && field != payload || value > 1e9) {
                throw new IllegalArgumentException(label + " cannot be " + Shown.text(value, unit) + '.');
            }
            return value;
        } catch (Refusal e) {
            throw new IllegalArgumentException(label + ": " + e.getMessage(), e);
        }
    }
}
