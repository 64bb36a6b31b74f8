package org.linaxis.ui.properties.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Duty;
import org.linaxis.engine.parts.Load;
import org.linaxis.engine.parts.LoadSpectrum;
import org.linaxis.engine.parts.Move;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.engine.units.Numbers;
import org.linaxis.kinds.parts.LoadSpectrumKind;
import org.linaxis.ui.document.Freshness;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.properties.form.Children;
import org.linaxis.ui.properties.imports.DutyImporter;
import org.linaxis.ui.properties.rows.Rows;
import org.linaxis.ui.properties.widgets.Notice;
import org.linaxis.ui.properties.widgets.Popups;
import org.linaxis.ui.style.Actions;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/** The duty's table, under its tools and its totals. */
final class DutyPane extends Composite {

    private final MachineDocument document;
    private final ToolBar tools;
    private final Label totals;
    private final Notice notice;
    private @Nullable Grid grid;
    private String toolsFor = "";

    DutyPane(Composite parent, MachineDocument document) {
        super(parent, SWT.NONE);
        this.document = document;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(this);
        tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        totals = new Label(this, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(totals);
        notice = new Notice(this, 0);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(notice);
        Freshness.watch(this, document, this::refresh);
    }

    @Override
    public boolean setFocus() {
        Grid table = grid;
        return table != null && table.setFocus();
    }

    void refresh() {
        Axis axis = document.axis().orElse(null);
        Grid table = grid;
        if (axis == null) {
            Optional.ofNullable(table).ifPresent(Grid::dispose);
            grid = null;
            toolsFor = "";
            Stream.of(tools.getItems()).forEach(ToolItem::dispose);
            totals.setText("The machine has no axis.  ");
            notice.show("", Tone.MUTED);
            layout();
            return;
        }
        RowStore store = RowStore.ofDuty(document, axis);
        if (table == null) {
            table = new Grid(this, store, notice::show);
            grid = table;
            table.moveAbove(notice);
            GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table);
        }
        table.show(store);
        table.follow(document.selection().path());
        if (!toolsFor.equals(store.rows().holder().type())) {
            toolsFor = store.rows().holder().type();
            fillTools(table);
            layout();
        }

        showTotals(store.rows());
    }

    private void fillTools(Grid table) {
        Stream.of(tools.getItems()).forEach(ToolItem::dispose);
        RowActions actions = new RowActions(table);
        Rows rows = table.store().rows();
        tool(table, "duty", PartType.of(rows.holder()).label() + " ▾", "", () -> kinds(table));
        rows.kinds()
                .forEach(kind ->
                        tool(table, "add", kind.label(), "Add a row below the selected one", () -> actions.add(kind)));
        tool(table, "copy", "", "Duplicate the rows (Ctrl+D)", actions::duplicate);
        tool(table, "up", "", "Move the rows up (Alt+Up)", () -> actions.move(-1));
        tool(table, "down", "", "Move the rows down (Alt+Down)", () -> actions.move(1));
        tool(table, "delete", "", "Delete the rows", actions::delete);
        tool(
                table,
                "open",
                "Import",
                "Replace the duty with a table from a CSV or XLSX file",
                () -> DutyImporter.file(getShell(), document));
        if (rows.holder() instanceof LoadSpectrum) {
            tool(
                    table,
                    "fix",
                    "Scale to 100 %",
                    "Scale the shares so that they add up to 100 %",
                    () -> table.apply("Scale Shares", table.store().rows().scaleShares()));
        }
    }

    private void tool(Grid table, String icon, String text, String tip, Runnable action) {
        Actions.tool(tools, icon, text, () -> {
                    table.endEdit();
                    table.setFocus();
                    action.run();
                })
                .setToolTipText(tip);
    }

    private void kinds(Grid table) {
        Part duty = table.store().rows().holder();
        Popups.menu(
                tools,
                new Point(0, tools.getSize().y),
                menu -> Children.concrete(PartType.of(Duty.class).name())
                        .forEach(kind -> Popups.addChoice(
                                menu,
                                kind.label(),
                                duty.is(kind.name()),
                                () -> document.axis()
                                        .filter(axis -> !duty.is(kind.name()))
                                        .ifPresent(axis -> {
                                            int dropped = table.store().rows().size();
                                            document.apply(
                                                    "Change to " + kind.label(),
                                                    List.of(Edit.add(
                                                            axis, Axis.DUTY, Children.converted(duty.draft(), kind))));
                                            refresh();
                                            if (dropped > 0) {
                                                notice.show(
                                                        "The new duty starts empty. Undo brings back the "
                                                                + Words.count(dropped, "row") + ".",
                                                        Tone.ACCENT);
                                            }
                                        }))));
    }

    private void showTotals(Rows rows) {
        String text = rows.size() == 0
                ? "Type into the first row, or paste cells from a spreadsheet"
                : Words.count(rows.size(), "row");
        Tone tone = Tone.MUTED;
        if (rows.holder() instanceof LoadSpectrum && rows.size() > 0) {
            boolean whole = Math.abs(rows.sum(Load.SHARE) - 100) <= LoadSpectrumKind.SHARE_TOLERANCE;
            text += " · shares " + Numbers.format(rows.sum(Load.SHARE), "%", 5) + (whole ? "" : ", not 100 %");
            tone = whole ? Tone.MUTED : Tone.ERROR;
        } else if (rows.size() > 0) {
            text += " · net travel " + Shown.text(Math.rint(rows.sum(Move.DISTANCE) * 1e6) / 1e6, "mm")
                    + " · cycle time " + cycleTime();
        }
        Theme.tint(totals, tone);
        totals.setText(text + "  ");
    }

    private String cycleTime() {
        return Freshness.isStale(this)
                ? "…"
                : document.axisResults()
                        .flatMap(results -> results.value("duty.cycleTime"))
                        .map(Shown::text)
                        .orElse("unknown");
    }
}
