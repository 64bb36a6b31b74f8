package org.linaxis.ui.report.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.linaxis.charts.Chart;
import org.linaxis.charts.ChartPainter;
import org.linaxis.charts.Series;
import org.linaxis.charts.Variable;
import org.linaxis.engine.units.Numbers;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/**
 * Shows a chart in the workbench's theme and at the monitor's resolution, with a tooltip on each point and a menu to
 * export it. The chart is rendered off the UI thread.
 */
public final class ChartControl {
    private static final int REACH = 12;
    private static final int SMALLEST = 60;

    private record Order(Chart chart, boolean dark, int width, int height, int zoom) {}

    private record Rendered(Order order, ImageData pixels, List<ChartPainter.Place> places) {}

    private final Canvas canvas;
    private final Display display;
    private final Job renderer = Job.createSystem("Drawing a chart", (ICoreRunnable) monitor -> render());
    private @Nullable Chart chart;
    private volatile @Nullable Order wanted;
    private @Nullable Rendered shown;
    private @Nullable Image image;
    private String message = "";

    public ChartControl(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        display = canvas.getDisplay();
        canvas.setData(this);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(at(event).map(this::tip).orElse(null)));
        canvas.addListener(SWT.Dispose, event -> replace(null));
        Theme.onChange(canvas, canvas::redraw);
        Menu menu = new Menu(canvas);
        for (ChartExport format : ChartExport.values()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText("Export as " + format + "...");
            item.addListener(SWT.Selection, event -> chart().ifPresent(one -> format.ask(canvas.getShell(), one)));
            menu.addListener(SWT.Show, event -> item.setEnabled(chart != null));
        }
        canvas.setMenu(menu);
    }

    public Control control() {
        return canvas;
    }

    public Optional<Chart> chart() {
        return Optional.ofNullable(chart);
    }

    /** Whether what is on the screen is the chart that was given last. */
    public boolean isDrawn() {
        Rendered now = shown;
        return now != null && Objects.equals(now.order().chart(), chart);
    }

    public void show(Chart next) {
        chart = next;
        canvas.redraw();
    }

    /** Shows a sentence in place of a chart. */
    public void clear(String text) {
        chart = null;
        message = text;
        replace(null);
        canvas.redraw();
    }

    /** Calls back with the point or bar that is clicked. */
    public void onPick(Consumer<ChartPainter.Place> listener) {
        canvas.addListener(
                SWT.MouseDown,
                event -> at(event)
                        .filter(place -> event.button == 1 && isDrawn())
                        .ifPresent(listener));
    }

    /** Opens the menu of formats under the pointer, for an Export button. */
    public void export() {
        canvas.getMenu().setLocation(display.getCursorLocation());
        canvas.getMenu().setVisible(true);
    }

    private void paint(GC gc) {
        Point size = canvas.getSize();
        gc.setBackground(Tone.BACKGROUND.color());
        gc.fillRectangle(0, 0, size.x, size.y);
        Chart current = chart;
        if (current == null) {
            gc.setForeground(Tone.MUTED.color());
            gc.drawText(message, REACH, REACH, true);
        } else if (size.x >= SMALLEST && size.y >= SMALLEST) {
            Order order = new Order(
                    current,
                    Theme.isDark(),
                    size.x,
                    size.y,
                    Math.max(100, canvas.getMonitor().getZoom()));
            if (!order.equals(wanted)) {
                wanted = order;
                renderer.schedule();
            }
            if (image != null) {
                gc.drawImage(image, 0, 0);
            }
        }
    }

    private void render() {
        Order order = wanted;
        if (order == null) {
            return;
        }
        ChartPainter.Picture picture = ChartPainter.picture(
                order.chart(),
                order.dark() ? org.linaxis.drawing.scene.Theme.DARK : org.linaxis.drawing.scene.Theme.LIGHT,
                order.width(),
                order.height(),
                order.zoom() / 100.0);
        Rendered rendered = new Rendered(order, pixels(picture.image()), picture.places());
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!canvas.isDisposed() && wanted != null) {
                    replace(rendered);
                    canvas.redraw();
                }
            });
        }
    }

    private static ImageData pixels(BufferedImage source) {
        int width = source.getWidth();
        int[] rgb = source.getRGB(0, 0, width, source.getHeight(), null, 0, width);
        ImageData data = new ImageData(width, source.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        data.setPixels(0, 0, rgb.length, rgb, 0);
        return data;
    }

    private void replace(@Nullable Rendered next) {
        if (image != null) {
            image.dispose();
        }
        shown = next;
        if (next == null) {
            wanted = null;
            image = null;
        } else {
            Order order = next.order();
            ImageDataProvider provider = zoom -> zoom == order.zoom()
                    ? next.pixels()
                    : next.pixels()
                            .scaledTo(
                                    Math.round(order.width() * zoom / 100f), Math.round(order.height() * zoom / 100f));
            image = new Image(display, provider);
        }
    }

    private Optional<ChartPainter.Place> at(Event event) {
        Rendered now = shown;
        ToDoubleFunction<ChartPainter.Place> distance = place -> {
            Rectangle2D area = place.area();
            boolean onBar = place.series().style() == Series.Style.BARS && area.contains(event.x, event.y);
            return onBar ? 0 : Math.hypot(area.getCenterX() - event.x, area.getCenterY() - event.y);
        };
        return now == null
                ? Optional.empty()
                : now.places().stream()
                        .filter(place -> distance.applyAsDouble(place) <= REACH)
                        .min(Comparator.comparingDouble(distance));
    }

    private String tip(ChartPainter.Place place) {
        Chart drawn = Objects.requireNonNull(shown).order().chart();
        Series.Point point = place.point();
        String name = place.series().name();
        boolean bar = place.series().style() == Series.Style.BARS;
        return Stream.of(
                        point.label(),
                        name.equals(drawn.y(place.series()).label()) ? "" : name,
                        bar ? "" : reading(drawn.x(), point.x()),
                        reading(drawn.y(place.series()), point.y()))
                .filter(line -> !line.isEmpty())
                .map(Words::plain)
                .collect(Collectors.joining("\n"));
    }

    private static String reading(Variable quantity, double value) {
        return quantity.label() + ": " + Numbers.format(value, quantity.unit());
    }
}
