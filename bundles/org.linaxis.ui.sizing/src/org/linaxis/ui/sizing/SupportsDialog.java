package org.linaxis.ui.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.sizing.Checker;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.sizing.search.Scope;
import org.linaxis.sizing.supports.Placement;
import org.linaxis.sizing.supports.Placer;
import org.linaxis.ui.sizing.Chooser.Column;
import org.linaxis.ui.style.Actions;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;

/** Lists the fewest supports of each kind that will do. */
final class SupportsDialog extends Dialog {
    private final List<Column<Placement>> columns = List.of(
            Column.words("Supports", placement -> placement.plan().words()),
            Column.figure("Permissible speed", "1/min", placement -> Math.floor(placement.permissibleSpeed())),
            Column.words(
                    "Fails on",
                    placement -> placement.obstacles().stream()
                            .map(finding -> finding.rule().title())
                            .findFirst()
                            .orElse("")),
            Column.words("Where", placement -> Shown.text(placement.dimensions())));

    private final Checker checker;
    private final Axis axis;
    private @Nullable Chooser<Placement> chooser;
    private Optional<Axis> chosen = Optional.empty();

    SupportsDialog(Shell parent, Checker checker, Axis axis) {
        super(parent);
        this.checker = checker;
        this.axis = axis;
    }

    /** The axis with the supports that the user applied. */
    Optional<Axis> choose() {
        return open() == OK ? chosen : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Place Supports");
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        search(OptionalDouble.empty());
        return contents;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = Objects.requireNonNull((Composite) super.createDialogArea(parent));
        GridDataFactory.fillDefaults().grab(true, true).hint(940, 560).applyTo(area);
        Composite row = Controls.grid(area, 4);
        Controls.label(row, "Screw speed to reach");
        Text speed = Controls.field(row, 110);
        speed.setMessage("the duty's");
        Theme.tint(Controls.label(row, "1/min"), Tone.MUTED);
        Actions.button(row, "S&earch", () -> search(speed));
        speed.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                search(speed);
            }
        });
        chooser = new Chooser<>(area, columns, this::selected, this::okPressed);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, OK, "&Apply", true);
        createButton(parent, CANCEL, "Cancel", false);
    }

    private void selected() {
        chosen = Objects.requireNonNull(chooser).chosen();
        getButton(OK).setEnabled(chosen.isPresent());
    }

    private void search(Text speed) {
        try {
            search(Controls.read(speed, "Screw speed", "1/min"));
        } catch (Unsuitable e) {
            Objects.requireNonNull(chooser).end(Shown.text(e.reason()));
        }
    }

    private void search(OptionalDouble speed) {
        Objects.requireNonNull(chooser).search(progress -> {
            List<Placement> placements = new Placer(checker, axis, speed).place(Scope.ALL.supports(), progress);
            return new Chooser.Found<>(
                    Placement.headline(placements),
                    placements.stream().map(this::row).toList(),
                    checker.check(axis));
        });
    }

    private Chooser.Row<Placement> row(Placement placement) {
        List<String> lines = new ArrayList<>(placement.obstacles().stream()
                .map(finding -> Shown.text(finding.statement()))
                .toList());
        if (!axis.supports().isEmpty()) {
            lines.add("The axis's present supports are removed.");
        }
        if (placement.plan().count() > 0) {
            lines.add("Widths, gaps and the sizes of rods, ropes and struts are in proportion to the screw,"
                    + " and marked as assumed.");
        }
        return new Chooser.Row<>(
                placement, placement.result(), placement.willDo() ? Verdict.PASS : Verdict.ERROR, lines);
    }
}
