package org.linaxis.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linaxis.ui.tests.Workbench.await;
import static org.linaxis.ui.tests.Workbench.results;
import static org.linaxis.ui.tests.Workbench.ui;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.view.Posture;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Part;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.kinds.Kinds;
import org.linaxis.kinds.Tool;
import org.linaxis.model.Machine;
import org.linaxis.model.io.AxisFiles;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.tests.Input;
import org.linaxis.ui.tests.Workbench;

/** An axis is drawn, changed and put right with the mouse alone. */
@ExtendWith(Workbench.class)
class DrawingTest {
    private static final String AXIS = "axes[0]";
    private static final String SCREW = "axes[0]/screw";
    private static final String END_BEARING = "axes[0]/bearings[1]";

    @Test
    void anAxisIsDrawnFromNothingLengthenedFixedAndFoundAgain(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("drawn.axis");
        AxisFiles.write(
                (Machine) Models.create(
                        Draft.of("Machine").withChild("axes", Draft.of("Axis").with("name", "X"))),
                file);
        Board board = Board.of(Workbench.open(file));
        MachineDocument document = board.document();

        board.click(tool("ball-screw"));
        board.click(tool("nut"));
        board.drop(tool("fixed-bearing"), 0);
        board.drop(tool("fixed-bearing"), board.number(SCREW, "length"));
        board.click(tool("profile-rails"));
        assertEquals(
                Verdict.PASS,
                results(document).finding("slenderness").orElseThrow().verdict());

        lengthenPast(board, 44 * board.number(SCREW, "nominalDiameter"));
        double length = board.number(SCREW, "length");
        assertEquals(length, board.number(END_BEARING, "position"));
        assertEquals(length, board.number("axes[0]/guide", "length"));
        assertEquals(Optional.of("Change screw length"), ui(document::undoLabel));
        assertEquals(
                Verdict.WARNING,
                results(document).finding("slenderness").orElseThrow().verdict());
        assertTrue(board.scene().findingsOn(SCREW).stream()
                .anyMatch(finding -> finding.rule().id().equals("slenderness")));

        board.step(() -> {
            Input.doubleClick(board.spot(Spot.Role.FINDING, SCREW));
            Workbench.press(Workbench.dialog("Quick Fix"), "Apply");
        });
        assertEquals(
                Verdict.PASS,
                results(document).finding("slenderness").orElseThrow().verdict());

        Draft drawn = ui(() -> document.snapshot().draft());
        Workbench.command("org.eclipse.ui.file.save");
        await("the save", () -> !Workbench.page().getActiveEditor().isDirty());
        Workbench.run(() -> Workbench.page().closeAllEditors(false));
        MachineDocument reopened = Workbench.open(file);
        assertEquals(drawn, ui(() -> reopened.snapshot().draft()));
    }

    /** Holds the screw's end at the edge of the canvas, where the drawing makes room, until it is long enough. */
    private static void lengthenPast(Board board, double length) {
        Point grip = board.spot(Spot.Role.SCREW_END, SCREW);
        Canvas control = board.canvas().control();
        Point edge = ui(() -> new Point(control.toDisplay(control.getClientArea().width - 4, 0).x, grip.y));
        board.step(() -> Board.hold(
                grip,
                edge,
                () -> await(
                        "the screw to grow",
                        () -> board.document().shown().find(SCREW).orElseThrow().number("length") > length)));
    }

    @Test
    void aDragIsCheckedAsItGoesAndEscTakesItBack() {
        Board board = longStroke();
        MachineDocument document = board.document();
        Part original = ui(document::snapshot);
        double speed = results(document).value("speed.critical").orElseThrow().value();
        Point grip = board.spot(Spot.Role.SCREW_END, SCREW);

        Board.hold(grip, board.at(5500, grip), () -> {
            await(
                    "the shorter screw's speed",
                    () -> document.axisResults()
                            .flatMap(found -> found.value("speed.critical"))
                            .filter(figure -> figure.value() != speed)
                            .isPresent());
            Input.keys(KeyEvent.VK_ESCAPE);
            await("the drag to be taken back", () -> document.shown().equals(original));
        });

        // A later gesture is handled after the release, so by then the release has had its chance to apply something.
        Input.click(board.spot(Spot.Role.LABEL, END_BEARING));
        await("the selection", () -> document.selection().path().equals(END_BEARING));
        assertEquals(Optional.empty(), ui(document::undoLabel));
    }

    @Test
    void theCarriagePushesTheRodSupportsAndLeavesThemThere() {
        Board board = longStroke();
        Point nut = board.spot(Spot.Role.CARRIAGE, "axes[0]/nut");
        Input.drag(nut, board.at(6400, nut));
        await(
                "the end of the stroke",
                () -> board.canvas().posture().orElseThrow().nut() == 6125);
        Point moved = board.spot(Spot.Role.CARRIAGE, "axes[0]/nut");
        Input.drag(moved, board.at(5000, moved));
        await("the way back", () -> board.canvas().posture().orElseThrow().nut() < 5100);

        // The gap is 250 and the rod 3250.
        assertEquals(
                List.of(3125.0, 6375.0),
                ui(() -> board.canvas().posture().orElseThrow().seats().stream()
                        .map(Posture.Seat::position)
                        .toList()));
        assertEquals(Optional.empty(), ui(board.document()::undoLabel));
    }

    @Test
    void aDimensionIsTypedWithItsUnit() {
        Board board = longStroke();
        Input.doubleClick(board.spot(Spot.Role.DIMENSION, SCREW));
        Workbench.control(board.canvas().control(), Text.class, Control::isFocusControl);
        board.step(() -> Input.type("7,2 m\n"));
        assertEquals(7200, board.number(SCREW, "length"));
        assertEquals(6450, board.number(AXIS, "stroke"));
    }

    @Test
    void aDimensionThatIsStillBeingTypedIsTakenBeforeACommand() {
        Board board = longStroke();
        Input.doubleClick(board.spot(Spot.Role.DIMENSION, SCREW));
        Workbench.control(board.canvas().control(), Text.class, Control::isFocusControl);
        Input.type("7000");
        Workbench.command("org.linaxis.ui.duplicateAxis");

        await("the copy", () -> board.document().snapshot().children("axes").size() == 2);
        assertEquals(7000, board.number("axes[1]/screw", "length"));
        await("the focus", board.canvas().control()::isFocusControl);
    }

    @Test
    void aPartIsNudgedCutAndPastedIntoAnotherFile() {
        Board board = longStroke();
        Input.click(board.spot(Spot.Role.LABEL, END_BEARING));
        await("the selection", () -> board.document().selection().path().equals(END_BEARING));
        board.step(() -> Input.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_LEFT));
        assertEquals(6490, board.number(END_BEARING, "position"));
        board.step(() -> Input.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_X));
        assertEquals(1, board.axis().children("bearings").size());

        Board other = Board.of(Workbench.open(Draft.of("Machine").withChild("axes", Draft.of("Axis"))));
        Input.click(other.spot(Spot.Role.LABEL, AXIS));
        await("the focus", other.canvas().control()::isFocusControl);
        other.step(() -> Input.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V));
        assertEquals(
                Optional.of("End bearing"),
                other.axis().children("bearings").get(0).text("name"));
    }

    private static Board longStroke() {
        return Board.of(Workbench.open(Workbench.example("long-stroke.axis")));
    }

    private static Tool tool(String id) {
        return Kinds.tools().stream()
                .filter(tool -> tool.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
