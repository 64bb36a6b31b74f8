package org.linaxis.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.linaxis.ui.tests.Workbench.await;
import static org.linaxis.ui.tests.Workbench.ui;

import java.awt.Robot;
import java.awt.event.InputEvent;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.linaxis.drawing.scene.Scene;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.engine.Part;
import org.linaxis.kinds.Tool;
import org.linaxis.ui.canvas.AxisCanvas;
import org.linaxis.ui.canvas.Palette;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.tests.Input;
import org.linaxis.ui.tests.Workbench;

/** The drawing of the active editor, as a user sees it. */
record Board(MachineDocument document, AxisCanvas canvas, Palette palette) {
    static Board of(MachineDocument document) {
        return new Board(document, owner(AxisCanvas.class), owner(Palette.class));
    }

    private static <T> T owner(Class<T> type) {
        Canvas control = Workbench.control(
                ui(Workbench::shell),
                Canvas.class,
                found -> type.isInstance(found.getData()) && found.getSize().x > 100);
        return ui(() -> type.cast(control.getData()));
    }

    Part axis() {
        return ui(() -> document.axis().orElseThrow());
    }

    double number(String path, String attribute) {
        return ui(() -> document.snapshot().find(path).orElseThrow().number(attribute));
    }

    Scene scene() {
        return ui(() -> canvas.scene().orElseThrow());
    }

    /** The middle of the last spot of a part in a role that can be seen, on the display. */
    Point spot(Spot.Role role, String path) {
        return Workbench.steady(
                "the " + role + " of " + path,
                () -> canvas.scene().filter(scene -> document.isCurrent()).stream()
                        .flatMap(scene -> scene.spots().stream())
                        .filter(spot -> spot.role() == role
                                && spot.path().equals(path)
                                && spot.box().top() < sideViewEnd())
                        .map(spot -> canvas.toDisplay(
                                spot.box().centreX(), spot.box().centreY()))
                        .reduce((lower, upper) -> upper));
    }

    /** The strip lies between the side view and the top view, which a small window leaves out of sight. */
    private double sideViewEnd() {
        return canvas.scene().stream()
                .flatMap(scene -> scene.spots().stream())
                .filter(spot -> spot.role() == Spot.Role.STRIP)
                .mapToDouble(spot -> spot.box().top())
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A position along the axis, at the height of another point. */
    Point at(double position, Point level) {
        return ui(() ->
                new Point(canvas.toDisplay(canvas.scene().orElseThrow().scale().pixel(position), 0).x, level.y));
    }

    private Point place(Tool tool) {
        return Workbench.steady("the palette", () -> Optional.of(palette.place(tool)));
    }

    void click(Tool tool) {
        step(() -> Input.click(place(tool)));
    }

    void drop(Tool tool, double position) {
        Point screw = spot(Spot.Role.PART, axis().path() + "/screw");
        step(() -> Input.drag(place(tool), at(position, screw)));
    }

    /** Drags, and does something before the button is let go. */
    static void hold(Point from, Point to, Runnable meanwhile) {
        Robot robot = assertDoesNotThrow(() -> new Robot());
        Input.move(from);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        try {
            Input.move(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
            Input.move(to);
            meanwhile.run();
        } finally {
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
    }

    /** Does something that edits the machine, and waits for its results. */
    void step(Runnable action) {
        Part before = ui(document::snapshot);
        action.run();
        await("an edit and its check", () -> !document.snapshot().equals(before) && document.isCurrent());
    }
}
