package org.linaxis.ui.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.LimitSetting;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.parts.Profile;
import org.linaxis.engine.runtime.Limits;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.model.io.ProfileFiles;
import org.linaxis.model.io.RefusedFile;
import org.linaxis.ui.style.Fonts;
import org.linaxis.ui.style.Labels;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/** Every limit in a row: its default, then what the company's profile, the machine and the axis make of it. */
@NonNullByDefault({})
final class LimitsDialog extends Dialog {
    private static final String HELP =
            "Each column overrides those to its left. An empty field shows what it inherits.";
    private static final int NAME_WIDTH = 330;
    private static final int UNIT_WIDTH = 80;
    private static final int VALUE_WIDTH = 80;

    private record Row(Limit limit, Label profile, List<LimitField> fields) {}

    private final Machine machine;
    private final List<Part> owners;
    private final Map<String, Limit> declared;
    private final List<Row> rows = new ArrayList<>();
    private final List<Edit> edits = new ArrayList<>();
    private Optional<Profile> profile;
    private Label profileName;
    private Button removeProfile;
    private Label status;
    private String remark = HELP;

    LimitsDialog(Shell parent, Machine machine, Optional<Axis> axis, Map<String, Limit> declared) {
        super(parent);
        this.machine = machine;
        this.declared = declared;
        owners = Stream.<Part>concat(Stream.of(machine), axis.stream()).toList();
        profile = machine.optionalProfile();
    }

    /** What OK asks for. */
    List<Edit> edits() {
        return edits;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Limits");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite bar = Widgets.bar(area, 3);
        profileName = Labels.stretching(bar, SWT.NONE);
        Widgets.button(bar, "&Load Profile...", this::loadProfile);
        removeProfile = Widgets.button(bar, "&Remove Profile", () -> setProfile(Optional.empty()));
        headings(grid(area));
        ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        Composite grid = grid(scroller);
        limits().forEach(limit -> rows.add(row(grid, limit)));
        scroller.setContent(grid);
        scroller.setShowFocusedControl(true);
        // GTK hides its overlay scroll bar, and with it that there are more limits.
        scroller.setScrollbarsMode(SWT.NONE);
        grid.pack();
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(grid.getSize().x, Math.min(445, grid.getSize().y))
                .applyTo(scroller);
        status = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(NAME_WIDTH, 40).indent(6, 0).applyTo(status);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        refresh();
    }

    private Composite grid(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4 + owners.size())
                .margins(6, 0)
                .spacing(10, 3)
                .applyTo(grid);
        return grid;
    }

    private void headings(Composite grid) {
        List<Label> headings = new ArrayList<>(List.of(
                cell(grid, "Limit", SWT.LEFT, NAME_WIDTH),
                cell(grid, "Unit", SWT.LEFT, UNIT_WIDTH),
                cell(grid, "Default", SWT.RIGHT, VALUE_WIDTH),
                cell(grid, "Profile", SWT.RIGHT, VALUE_WIDTH)));
        for (Part owner : owners) {
            headings.add(cell(grid, owner instanceof Axis ? owner.label() : "Machine", SWT.RIGHT, VALUE_WIDTH + 18));
        }
        headings.forEach(heading -> heading.setFont(Fonts.bold()));
    }

    /** The declared limits, and those that the file sets although nothing reads them, so that they can be cleared. */
    private List<Limit> limits() {
        Map<String, Limit> all = new TreeMap<>(declared);
        owners.stream()
                .flatMap(owner -> Limits.setBy(owner).stream())
                .map(setting -> setting.id().orElse(""))
                .forEach(id -> all.putIfAbsent(
                        id, new Limit(id, id + " (unknown)", 0, "", "No calculation that is installed reads it")));
        return List.copyOf(all.values());
    }

    private Row row(Composite grid, Limit limit) {
        String about = limit.id() + ". Default: " + Message.inSentence(limit.basis());
        cell(grid, limit.label(), SWT.LEFT, NAME_WIDTH).setToolTipText(Words.plain(limit.label() + "\n" + about));
        Theme.tint(cell(grid, Shown.unit(limit.unit()), SWT.LEFT, UNIT_WIDTH), Tone.MUTED);
        cell(grid, byDefault(limit), SWT.RIGHT, VALUE_WIDTH);
        Label fromProfile = cell(grid, "", SWT.RIGHT, VALUE_WIDTH);
        fromProfile.setFont(Fonts.bold());
        List<LimitField> fields = new ArrayList<>();
        for (Part owner : owners) {
            LimitField field = new LimitField(grid, limit, owner, VALUE_WIDTH);
            field.text().addListener(SWT.Modify, event -> refresh());
            field.text().addListener(SWT.FocusIn, event -> {
                remark = HELP + "\n" + about;
                refresh();
            });
            fields.add(field);
        }
        return new Row(limit, fromProfile, fields);
    }

    private String byDefault(Limit limit) {
        return declared.containsKey(limit.id()) ? Shown.values().editable(limit.defaultValue(), limit.unit()) : "";
    }

    private String shown(LimitSetting setting) {
        return Shown.values()
                .editable(
                        setting.value().value(),
                        setting.id().map(declared::get).map(Limit::unit).orElse(""));
    }

    private static Label cell(Composite grid, String text, int style, int width) {
        Label label = new Label(grid, style);
        label.setText(Words.plain(text));
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private void loadProfile() {
        FileDialog chooser = new FileDialog(getShell(), SWT.OPEN);
        chooser.setText("Load Company Profile");
        String path = chooser.open();
        try {
            if (path != null) {
                setProfile(Optional.of((Profile) Models.snapshot(Models.draft(ProfileFiles.read(Path.of(path))))));
            }
        } catch (RefusedFile e) {
            MessageDialog.openError(getShell(), "Load Company Profile", e.getMessage());
        }
    }

    private void setProfile(Optional<Profile> chosen) {
        profile = chosen;
        refresh();
    }

    private void refresh() {
        Map<String, String> set = new TreeMap<>();
        profile.stream()
                .flatMap(part -> part.limits().stream())
                .filter(LimitSetting::hasValue)
                .forEach(limit -> set.put(limit.id().orElse(""), shown(limit)));
        profileName.setText(Words.plain(profile.map(part -> "Company profile: "
                        + part.name().orElse("unnamed") + " (" + Words.count(set.size(), "limit") + ")")
                .orElse("No company profile")));
        removeProfile.setEnabled(profile.isPresent());
        List<String> objections = new ArrayList<>();
        for (Row row : rows) {
            row.profile().setText(set.getOrDefault(row.limit().id(), ""));
            String inherited = set.getOrDefault(row.limit().id(), byDefault(row.limit()));
            for (LimitField field : row.fields()) {
                inherited = field.refresh(inherited, objections);
            }
        }
        getButton(IDialogConstants.OK_ID).setEnabled(objections.isEmpty());
        set.keySet().removeAll(declared.keySet());
        if (!objections.isEmpty()) {
            say(objections.get(0), Tone.ERROR);
        } else if (!set.isEmpty()) {
            say("The profile sets " + String.join(", ", set.keySet()) + ", which no calculation reads.", Tone.WARNING);
        } else {
            say(remark, Tone.MUTED);
        }
    }

    private void say(String text, Tone tone) {
        status.setText(Words.plain(text));
        Theme.tint(status, tone);
    }

    @Override
    protected void okPressed() {
        edits.clear();
        Optional<Profile> old = machine.optionalProfile();
        Optional<Draft> chosen = profile.map(Part::draft);
        if (!chosen.equals(old.map(Part::draft))) {
            edits.add(chosen.isPresent() ? Edit.add(machine, Machine.PROFILE, chosen.get()) : Edit.remove(old.get()));
        }
        try {
            for (Row row : rows) {
                for (LimitField field : row.fields()) {
                    edits.addAll(field.edits());
                }
            }
            super.okPressed();
        } catch (Refusal e) {
            say(e.getMessage(), Tone.ERROR);
        }
    }
}
