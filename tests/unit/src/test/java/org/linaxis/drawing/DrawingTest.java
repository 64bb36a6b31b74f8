package org.linaxis.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linaxis.testing.Fixtures.check;
import static org.linaxis.testing.Fixtures.tool;

import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.linaxis.drawing.paint.GraphicsPainter;
import org.linaxis.drawing.paint.SvgWriter;
import org.linaxis.drawing.paint.Typeface;
import org.linaxis.drawing.scene.Box;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Scale;
import org.linaxis.drawing.scene.Scene;
import org.linaxis.drawing.scene.Shape;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.scene.TextMeasure;
import org.linaxis.drawing.scene.Theme;
import org.linaxis.drawing.sketch.Drawing;
import org.linaxis.drawing.view.Overlay;
import org.linaxis.drawing.view.Posture;
import org.linaxis.drawing.view.Strip;
import org.linaxis.drawing.view.View;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Waiver;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.Kinds;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.Tool;
import org.linaxis.testing.Fixtures;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingTest {
    private static final View SHEET = View.sheet(1000, UnitSystem.METRIC);

    @Property(seed = "4", tries = 120)
    void labelsNeverOverlapOrLeaveTheSheet(@ForAll long seed) {
        Random random = new Random(seed);
        Part axis = Axes.random(random);
        AxisResult result = check(axis);
        for (int i = 0; i < 6; i++) {
            Scene scene = anyView(random, axis, result);
            List<Box> boxes = Stream.concat(
                            scene.texts().stream().map(Shape.Text::box),
                            scene.spots().stream()
                                    .filter(spot -> spot.role() == Spot.Role.FINDING
                                            && !spot.path().equals(axis.path()))
                                    .map(Spot::box))
                    .toList();
            for (int a = 0; a < boxes.size(); a++) {
                assertTrue(
                        new Box(0, 0, scene.width(), scene.height()).contains(boxes.get(a)),
                        boxes.get(a) + " leaves the sheet");
                for (int b = 0; b < a; b++) {
                    assertFalse(boxes.get(a).overlaps(boxes.get(b)), boxes.get(a) + " overlaps " + boxes.get(b));
                }
            }
        }
    }

    private static Scene anyView(Random random, Part axis, AxisResult result) {
        View view = new View(
                250 + random.nextInt(2000),
                150 + random.nextInt(1000),
                null,
                Overlay.values()[random.nextInt(Overlay.values().length)],
                Strip.values()[random.nextInt(Strip.values().length)],
                random.nextBoolean(),
                random.nextBoolean(),
                UnitSystem.values()[random.nextInt(2)]);
        double position = random.nextDouble() * Lengths.of(Axis.of(axis)).screw();
        Posture posture = Posture.of(Axis.of(axis), OptionalDouble.of(position));
        Scene fitted = Drawing.of(posture, result, view, Typeface.MEASURE);
        Scale zoomed = fitted.scale()
                .zoomed(0.2 * Math.pow(500, random.nextDouble()), position)
                .panned(random.nextInt(300), random.nextInt(300));
        return random.nextBoolean() ? fitted : Drawing.of(posture, result, view.withScale(zoomed), Typeface.MEASURE);
    }

    @Property(seed = "5", tries = 200)
    void unsetAndAbsurdFiguresStillGiveFiniteShapes(@ForAll long seed) {
        Random random = new Random(seed);
        Part sound = Axes.random(random);
        List<Double> absurd = Arrays.asList(null, null, null, 0.0, -5.0, 1e-9, 1e5, 1e300, Double.NaN);
        List<Edit> edits = new ArrayList<>();
        int rarity = 2 + random.nextInt(40);
        sound.tree()
                .forEach(part -> PartType.of(part).attributes().values().stream()
                        .filter(attribute -> attribute.canHold(0.5) && random.nextInt(rarity) == 0)
                        .forEach(attribute -> edits.add(new Edit.Assign(
                                part.path(), attribute.name(), absurd.get(random.nextInt(absurd.size()))))));
        sound.tree().skip(1).filter(part -> random.nextInt(12) == 0).forEach(part -> edits.add(Edit.remove(part)));
        Part axis = sound.with(edits);
        Scene scene = anyView(random, axis, Fixtures.engine().check(Fixtures.machine(), Axis.of(axis)));
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Shape.Poly poly) {
                assertTrue(
                        poly.runs().stream().flatMapToDouble(Arrays::stream).allMatch(value -> Math.abs(value) < 1e6),
                        shape.path());
            }
        }
        for (Tool tool : Kinds.tools()) {
            Axes.with(axis, tool);
        }
    }

    @Test
    void theExamplesNameEveryPartAndShowEveryDimension() {
        for (String name : List.of("long-stroke", "lift", "screw-jack", "router")) {
            Part axis = Axes.example(name);
            Scene scene = Drawing.of(check(axis), SHEET);
            axis.tree()
                    .filter(part -> Stream.of(
                                    "Screw",
                                    "Nut",
                                    "Bearing",
                                    "Support",
                                    "Carriage",
                                    "Guide",
                                    "Motor",
                                    "Lever",
                                    "LimitSwitch")
                            .anyMatch(part::is))
                    .forEach(part -> assertTrue(
                            scene.texts().stream().anyMatch(text -> text.path().equals(part.path())), part.label()));
            List<String> dimensions = dimensions(scene);
            assertTrue(
                    dimensions.containsAll(List.of("length", "stroke", "strokeStart")),
                    name + " has only " + dimensions);
        }
    }

    private static List<String> dimensions(Scene scene) {
        return scene.spots().stream()
                .map(Spot::dimension)
                .filter(Objects::nonNull)
                .map(dimension -> dimension.attribute().name())
                .toList();
    }

    @Test
    void theLongerNumbersOfInchesLoseNoDimension() {
        // A desktop's typeface may be wider than the report's.
        TextMeasure wide = (text, lettering) -> 1.2 * Typeface.MEASURE.width(text, lettering);
        for (String name : List.of("long-stroke", "lift", "screw-jack", "router")) {
            AxisResult result = check(Axes.example(name));
            Posture posture = Posture.of(result.axis(), OptionalDouble.empty());
            assertEquals(
                    dimensions(Drawing.of(result, SHEET)),
                    dimensions(Drawing.of(posture, result, SHEET.with(UnitSystem.INCH), wide)),
                    name);
        }
    }

    @Test
    void ropesAndClutchesHaveTheirDimensions() {
        Part axis = Axes.with(Axes.simple(), tool("rope-towed-supports"), tool("clutch-driven-supports"));
        List<String> dimensions = dimensions(Drawing.of(check(axis), SHEET));
        assertTrue(
                dimensions.containsAll(List.of("ropeLength", "offset", "leftStop", "rightStop")),
                dimensions.toString());
    }

    @Test
    void lengthsAreToScaleAndTheStripSharesIt() {
        Scene scene = Drawing.of(check(Axes.example("long-stroke")), SHEET);
        double zoom = box(scene, Spot.Role.PART, "axes[0]/screw").width() / 6500;
        assertEquals(300 * zoom, box(scene, Spot.Role.CARRIAGE, "axes[0]/nut").width(), 1e-6);
        assertEquals(5750 * zoom, box(scene, Spot.Role.STRIP, "").width(), 1e-6);
        assertEquals(
                375 * zoom,
                box(scene, Spot.Role.STRIP, "").left()
                        - box(scene, Spot.Role.PART, "axes[0]/screw").left(),
                1e-6);
    }

    @Test
    void aVerticalAxisStandsWithItsLeftEndDown() {
        Scene scene = Drawing.of(check(Axes.example("screw-jack")), SHEET);
        Box screw = box(scene, Spot.Role.PART, "axes[0]/screw");
        assertTrue(screw.height() > 5 * screw.width());
        assertEquals(
                screw.bottom() - screw.height() * 20 / 220,
                box(scene, Spot.Role.PART, "axes[0]/bearings[0]").centreY(),
                1e-6);
    }

    @Test
    void aSpanThatIsTooLongIsColouredAndItsFindingSitsOnTheScrew() {
        Scene bare = Drawing.of(check(Fixtures.reference("long-stroke", "bare")), SHEET);
        assertTrue(uses(bare, Ink.LONG_SPAN));
        assertEquals(
                "critical-speed", bare.findingsOn("axes[0]/screw").get(0).rule().id());
        assertTrue(words(bare).contains("free span 6500 > 4000"), words(bare));
        // The critical speed is 593 1/min, of which 0.8 is allowed; the duty asks 600.
        assertTrue(words(bare).contains("worst 47") && words(bare).contains("needed 600"), words(bare));
        assertFalse(uses(Drawing.of(check(Fixtures.reference("long-stroke", "rod-pair")), SHEET), Ink.LONG_SPAN));
    }

    @Test
    void aWaivedFindingIsStillMarked() {
        AxisResult bare = check(Fixtures.reference("long-stroke", "bare"));
        Finding whirl = bare.finding("critical-speed").orElseThrow();
        Scene scene = Drawing.of(
                bare.after(List.of(Waiver.grant(whirl, "Checker", LocalDate.of(2026, 1, 1), "Tested"))), SHEET);
        assertTrue(words(scene).contains("1 waived"), words(scene));
        assertTrue(scene.findingsOn("axes[0]/screw").stream()
                .anyMatch(finding -> finding.rule().equals(whirl.rule())));
    }

    @Test
    void anEmptyAxisIsNeverShownAsPassing() {
        String words = words(Drawing.of(check(Axes.empty()), SHEET));
        assertTrue(words.contains("not checked") && words.contains("has no screw") && !words.contains("passes"), words);
    }

    @Test
    void usersTextStaysTextInSvg() throws Exception {
        Part axis = Axes.example("long-stroke");
        String name = "<script>]]>&\"ř\u0001";
        Scene scene = Drawing.of(check(axis.with(List.of(Edit.set(axis.require("nut"), "name", name)))), SHEET);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(SvgWriter.write(scene, Theme.LIGHT, name))));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertEquals(scene.texts().size(), svg.getElementsByTagName("text").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains("<script>]]>&\"ř"));
    }

    @Test
    void graphicsArePaintedInEitherTheme() {
        Scene scene = Drawing.of(check(Axes.example("screw-jack")), SHEET);
        Box nut = box(scene, Spot.Role.CARRIAGE, "axes[0]/nut");
        for (Theme theme : Theme.values()) {
            BufferedImage image =
                    new BufferedImage((int) scene.width(), (int) scene.height(), BufferedImage.TYPE_INT_RGB);
            GraphicsPainter.paint(scene, theme, image.createGraphics());
            assertEquals(Ink.PAPER.rgb(theme), image.getRGB(1, 1) & 0xffffff);
            assertEquals(Ink.BRASS.rgb(theme), image.getRGB((int) nut.centreX() + 4, (int) nut.centreY()) & 0xffffff);
        }
    }

    private static Box box(Scene scene, Spot.Role role, String path) {
        return scene.spots().stream()
                .filter(spot -> spot.role() == role && spot.path().equals(path))
                .findFirst()
                .orElseThrow()
                .box();
    }

    private static boolean uses(Scene scene, Ink fill) {
        return scene.shapes().stream()
                .anyMatch(
                        shape -> shape instanceof Shape.Poly poly && poly.pen().fill() == fill);
    }

    private static String words(Scene scene) {
        return scene.texts().stream().map(Shape.Text::text).collect(Collectors.joining("\n"));
    }

    @Test
    void aCradleWithABearingBeyondTheScrewIsStillDrawn() {
        Axis axis = Axes.example("long-stroke");
        Axis refused = axis.with(List.of(
                Edit.set(axis.bearings().get(1), Bearing.POSITION, 6533),
                Edit.set(axis.supports().get(0), Support.CRADLE, true)));
        assertTrue(words(Drawing.of(check(refused), SHEET)).contains("Rod"));
    }
}
