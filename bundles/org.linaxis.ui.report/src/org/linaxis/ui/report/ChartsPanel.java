package org.linaxis.ui.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.linaxis.charts.Chart;
import org.linaxis.charts.Text;
import org.linaxis.charts.axis.AxisChart;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.ui.document.Change;
import org.linaxis.ui.document.DocumentView;
import org.linaxis.ui.document.Freshness;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.report.chart.ChartControl;
import org.linaxis.ui.style.Actions;
import org.linaxis.ui.style.Fonts;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;

/** A list of charts, and the chosen one beside it. One job makes them, so an older chart never follows a newer one. */
final class ChartsPanel {
    private static final int SIDE_WIDTH = 190;

    private record Order(AxisChart kind, Machine machine, AxisResult result) {
        boolean isLike(@Nullable Order other) {
            return other != null
                    && kind == other.kind
                    && result.axis().path().equals(other.result.axis().path());
        }
    }

    private final MachineDocument document;
    private final Engine engine;
    private final Consumer<AxisChart> onChoice;
    private final Display display;
    private final Composite root;
    private final Table list;
    private final ChartControl chart;
    private final Label note;
    private final Button export;
    private final Job maker = Job.createSystem("Making a chart", (ICoreRunnable) monitor -> make());
    private List<AxisChart> offered = List.of();
    private AxisChart chosen;
    private volatile @Nullable Order wanted;

    ChartsPanel(Composite parent, MachineDocument document, AxisChart first, Consumer<AxisChart> onChoice) {
        this.document = document;
        this.onChoice = onChoice;
        engine = document.engine();
        chosen = first;
        display = parent.getDisplay();
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(6, 4)
                .extendedMargins(0, 8, 0, 0)
                .applyTo(root);
        list = new Table(root, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().span(1, 2).hint(SIDE_WIDTH, 0).applyTo(list);
        chart = new ChartControl(root);
        GridDataFactory.fillDefaults().span(1, 2).grab(true, true).applyTo(chart.control());
        note = new Label(root, SWT.WRAP);
        note.setFont(Fonts.small());
        Theme.tint(note, Tone.MUTED);
        export = Actions.button(root, "Export...", chart::export);
        export.moveAbove(note);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).indent(0, 6).applyTo(export);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(SIDE_WIDTH - 40, 0)
                .applyTo(note);
    }

    void follow() {
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0) {
                chosen = offered.get(list.getSelectionIndex());
                onChoice.accept(chosen);
                refresh();
            }
        });
        chart.onPick(place -> {
            Order order = wanted;
            if (order != null && order.kind().isAlongStroke()) {
                document.setCarriage(place.point().x() / Shown.units().shown(1, "mm"));
            }
        });
        Freshness.watch(root, document, this::refresh);
        DocumentView.whileVisible(root, document, Set.of(Change.RESULTS, Change.SELECTION), this::refresh);
    }

    private void refresh() {
        Optional<AxisResult> result =
                document.axisResults().filter(any -> !Freshness.isStale(root) && root.isVisible());
        result.ifPresent(found -> offer(AxisChart.offered(found)));
        if (result.isEmpty() || offered.isEmpty()) {
            wanted = null;
            blank(reason(result));
            return;
        }
        AxisChart kind = offered.contains(chosen) ? chosen : offered.get(0);
        list.setSelection(offered.indexOf(kind));
        Order order = new Order(kind, document.results().orElseThrow().machine(), result.get());
        if (!order.isLike(wanted)) {
            blank("");
        }
        if (!Objects.equals(order, wanted)) {
            wanted = order;
            maker.schedule();
        }
    }

    private String reason(Optional<AxisResult> result) {
        if (result.isPresent()) {
            return result.get().problems().isEmpty()
                    ? "There is nothing to chart yet. Give the axis a screw, bearings and a stroke, or a duty."
                    : "There are no charts while the axis's input is refused: see Problems.";
        }
        if (document.axis().isEmpty()) {
            offer(List.of());
            return "The machine has no axis.";
        }
        return document.failure().isPresent() ? "The check broke off, so there are no charts." : "Checking...";
    }

    private void offer(List<AxisChart> charts) {
        if (!charts.equals(offered)) {
            offered = charts;
            list.removeAll();
            charts.forEach(kind -> new TableItem(list, SWT.NONE).setText(kind.label()));
        }
    }

    private void blank(String reason) {
        chart.clear(reason);
        note.setText("");
        export.setEnabled(false);
    }

    private void make() {
        Order order = wanted;
        if (order == null) {
            return;
        }
        Chart made = order.kind().of(engine, order.machine(), order.result(), Shown.units());
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!root.isDisposed() && order.isLike(wanted)) {
                    chart.show(made.titled(Text.brief(order.result().name(), 30) + ": " + made.title()));
                    note.setText(
                            order.kind().isAlongStroke() ? "Click the curve to take the carriage there." : made.note());
                    export.setEnabled(true);
                }
            });
        }
    }
}
