package org.linaxis.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.sizing.study.Score;
import org.linaxis.sizing.study.Studies;
import org.linaxis.sizing.study.Study;
import org.linaxis.testing.Fixtures;

class StudiesTest {
    private static Study study(Part axis, Study.Kind kind) throws Unsuitable {
        return new Studies(new Checker(Fixtures.engine(), Fixtures.machine()), Axis.of(axis)).run(kind, 0.7);
    }

    private static Study.Variant variant(Study study, String label) {
        return study.variants().stream()
                .filter(variant -> variant.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static double value(Study study, String label, String id) {
        return variant(study, label).value(id).orElseThrow().value();
    }

    @Test
    void theStockScoreIsNearlyATieAndCanBeEdited() {
        Axis axis = Fixtures.reference("long-stroke", "bare");
        assertEquals(0.610, Score.of(axis).screw().getAsDouble(), 5e-4);
        assertEquals(0.603, Score.of(axis).nut().getAsDouble(), 5e-4);
        Part edited = axis.with(Score.edits(axis, new Score.Row("Lubrication", 0, 4, 1)));
        // Σ g·t is 20.65 and Σ g 6.85 with it.
        assertEquals((20.65 - 0.4) / (5 * 6.45), Score.of(Axis.of(edited)).nut().getAsDouble(), 1e-9);
        assertEquals(axis, edited.with(Score.edits(Axis.of(edited), new Score.Row("Lubrication", 0.4, 4, 1))));
    }

    @Test
    void printedSpruceFlattersAndIsMarked() throws Unsuitable {
        Study study = study(Fixtures.reference("long-stroke", "bare"), Study.Kind.HOLLOW);
        assertEquals(4000, value(study, "Solid", "hollow.length"), 1e-9);
        assertEquals(4720, value(study, "Spruce, as printed", "hollow.length"), 1);
        assertEquals(3945, value(study, "Spruce", "hollow.length"), 1);
        assertFalse(variant(study, "Spruce, as printed").caveat().isEmpty());
    }

    @Test
    void theMountingsAreTheReferenceOnes() throws Unsuitable {
        Study study = study(Fixtures.reference("mountings", "fixed-free"), Study.Kind.MOUNTINGS);
        assertEquals(4, study.variants().size());
        for (Study.Variant variant : study.variants()) {
            double expected =
                    Fixtures.value(Fixtures.check(Fixtures.reference("mountings", variant.label())), "speed.critical");
            assertEquals(expected, value(study, variant.label(), "speed.critical"), 1e-6);
        }
    }

    @Test
    void uprightTheScrewCarriesTheWeightAndDoesNotSag() throws Unsuitable {
        Axis bare = Fixtures.reference("long-stroke", "bare");
        Study study = study(
                bare.with(
                        List.of(Edit.add(bare, "carriage", Draft.of("Carriage").with("mass", 1000)))),
                Study.Kind.ORIENTATION);
        assertEquals(40_000 + 9810, value(study, "Vertical", "duty.maxForce"), 1e-6);
        assertEquals(0, value(study, "Vertical", "sag.max"), 1e-12);
        assertEquals(List.of(), variant(study, "Horizontal").edits());
    }

    @Test
    void aRotatingNutTakesItsMotorAlong() throws Unsuitable {
        Part axis = Fixtures.machine(Fixtures.EXAMPLES.resolve("long-stroke.axis"))
                .children("axes")
                .get(0);
        Study study = study(axis, Study.Kind.ROTATING);
        double motor = axis.require("drive").require("motor").number("mass");
        assertEquals(
                motor,
                value(study, "Rotating nut", "duty.movingMass") - value(study, "Rotating screw", "duty.movingMass"),
                1e-9);
    }
}
