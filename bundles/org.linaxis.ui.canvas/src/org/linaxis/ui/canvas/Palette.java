package org.linaxis.ui.canvas;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.linaxis.drawing.scene.Box;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Lettering;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.kinds.Kinds;
import org.linaxis.kinds.Tool;
import org.linaxis.model.edit.layout.Addition;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.style.Theme;

/** The parts that can be added, by a click or a drag. They are listed with their names where there is height for that. */
public final class Palette {
    static final int GRID_WIDTH = 149;

    private static final int LIST_WIDTH = 182;
    private static final int MARGIN = 4;
    private static final int HEADING = 18;
    private static final int CELL = 28;
    private static final int COLUMNS = 5;
    private static final int ROW = 19;
    private static final int ICON = 20;

    private final Canvas control;
    private final AxisCanvas canvas;
    private final Mouse mouse;
    private final Screen screen;
    private final Map<Tool, Rectangle> cells = new LinkedHashMap<>();
    private final Map<Tool.Group, Integer> headings = new LinkedHashMap<>();
    private Optional<Tool> hovered = Optional.empty();
    private boolean listed;

    Palette(Composite parent, AxisCanvas canvas, Mouse mouse) {
        this.canvas = canvas;
        this.mouse = mouse;
        control = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
        control.setData(this);
        screen = new Screen(control);
        control.addListener(SWT.Resize, event -> arrange());
        control.addListener(SWT.Paint, event -> paint(event.gc));
        control.addListener(SWT.MouseDown, this::press);
        control.addListener(SWT.MouseMove, this::move);
        control.addListener(SWT.MouseUp, event -> mouse.release());
        control.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        Theme.onChange(control, control::redraw);
    }

    Control control() {
        return control;
    }

    /** The middle of a tool, on the display. */
    public Point place(Tool tool) {
        Rectangle cell = Objects.requireNonNull(cells.get(tool));
        return control.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
    }

    static void add(AxisCanvas canvas, Tool tool, OptionalDouble place) {
        MachineDocument document = canvas.document();
        document.axis()
                .ifPresent(axis -> canvas.apply(
                        Addition.of(tool, axis, document.engine().extras().catalogue(), place)));
    }

    private void arrange() {
        int groups = Tool.Group.values().length;
        listed = control.getSize().y >= Kinds.tools().size() * ROW + groups * HEADING + MARGIN
                && control.getParent().getSize().x >= 900;
        int rows = listed ? Kinds.tools().size() : groups + 2;
        int height = Math.max(
                ROW, Math.min(listed ? CELL - 4 : CELL, (control.getSize().y - groups * HEADING - MARGIN) / rows));
        int columns = listed ? 1 : COLUMNS;
        int width = listed ? LIST_WIDTH - 2 * MARGIN - 1 : CELL;
        int y = 0;
        int column = 0;
        headings.clear();
        for (Tool tool : Kinds.tools()) {
            if (!headings.containsKey(tool.group())) {
                y += column > 0 ? height : 0;
                column = 0;
                headings.put(tool.group(), y);
                y += HEADING;
            }
            cells.put(tool, new Rectangle(MARGIN + column * width, y, width, height));
            column = (column + 1) % columns;
            y += column == 0 ? height : 0;
        }
        if (control.getLayoutData() instanceof GridData data && data.widthHint != (listed ? LIST_WIDTH : GRID_WIDTH)) {
            data.widthHint = listed ? LIST_WIDTH : GRID_WIDTH;
            control.requestLayout();
        }
    }

    private Optional<Tool> toolAt(Event event) {
        return cells.entrySet().stream()
                .filter(cell -> cell.getValue().contains(event.x, event.y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Point onCanvas(Event event) {
        return control.getDisplay().map(control, canvas.control(), event.x, event.y);
    }

    private void press(Event event) {
        if (event.button == 1) {
            control.setToolTipText(null);
            canvas.control().setFocus();
            toolAt(event)
                    .ifPresent(tool -> canvas.posture()
                            .ifPresent(posture -> mouse.start(
                                    EditGesture.dropping(canvas, posture, tool),
                                    onCanvas(event),
                                    () -> add(canvas, tool, OptionalDouble.empty()))));
        }
    }

    private void move(Event event) {
        if (!mouse.isBusy()) {
            hover(toolAt(event));
        } else if (!toolAt(event).equals(hovered) || hovered.isEmpty()) {
            // A hand that slips within a tool's own cell still clicks it.
            mouse.move(onCanvas(event), event.stateMask);
        }
    }

    private void hover(Optional<Tool> tool) {
        if (!tool.equals(hovered)) {
            hovered = tool;
            control.setToolTipText(
                    tool.map(found -> found.label() + "\n" + found.help() + "\nClick it, or drag it on to the drawing.")
                            .orElse(null));
            control.redraw();
        }
    }

    private void paint(GC gc) {
        Rectangle area = control.getClientArea();
        GcSurface surface = new GcSurface(gc, screen, new Point(0, 0));
        surface.clear(Ink.PANEL, area);
        surface.box(new Box(area.width - 1, 0, area.width, area.height), Pen.fill(Ink.GRID));
        headings.forEach((group, top) -> {
            // Without room for names, the heading gives that of the tool under the pointer.
            Optional<Tool> named =
                    hovered.filter(tool -> !listed && tool.group().equals(group));
            Lettering lettering = named.isPresent() ? Lettering.SMALL.in(Ink.ACCENT) : Lettering.SMALL;
            surface.write(
                    screen.fit(named.map(Tool::label).orElse(group.label()), lettering, area.width - 2 * MARGIN - 4),
                    lettering,
                    MARGIN + 4,
                    top + HEADING / 2 + 2);
        });
        cells.forEach((tool, cell) -> {
            if (hovered.equals(Optional.of(tool))) {
                surface.box(
                        new Box(cell.x, cell.y, cell.x + cell.width - 1, cell.y + cell.height - 1),
                        new Pen(Ink.ACCENT, Ink.ACCENT_TINT, 1, Pen.Dash.SOLID));
            }
            gc.drawImage(screen.image(tool.id()), cell.x + 4, cell.y + (cell.height - ICON) / 2);
            if (listed) {
                surface.write(
                        screen.fit(tool.label(), Lettering.PLAIN, cell.width - ICON - 10),
                        Lettering.PLAIN,
                        cell.x + ICON + 10,
                        cell.y + cell.height / 2.0);
            }
        });
    }
}
