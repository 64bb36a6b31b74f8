package org.linaxis.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linaxis.catalogue.StockCatalogueTest.row;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.Catalogue.Entry;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.testing.Fixtures;

class ChoiceTest {
    private static final Axis AXIS = Fixtures.reference("long-stroke", "rod-pair");

    @Test
    void everyRowFitsAnEmptyAxisABallScrewAxisAndALeadScrewAxis() {
        Engine inputOnly = Fixtures.engine().only(Set.of());
        Part empty = Fixtures.machine(Draft.of("Axis")).children("axes").get(0);
        for (Entry entry : StockCatalogueTest.STOCK
                .where(entry -> !PartSearch.offers(entry, Bearing.class))
                .entries()) {
            for (Part axis : List.of(empty, AXIS, Fixtures.reference("lead-screws", "Tr20x4"))) {
                Part chosen = axis.with(Choice.edits(Axis.of(axis), entry));
                assertEquals(Choice.apply(axis.draft(), entry), chosen.draft());
                assertEquals(
                        List.of(),
                        inputOnly.check(Fixtures.machine(), Axis.of(chosen)).problems(),
                        entry.designation());
            }
        }
    }

    @Test
    void aBearingKeepsItsPlaceAndNotesAndLosesItsOldFigures() {
        Part old = AXIS.children("bearings").get(1);
        Part axis = AXIS.with(List.of(
                Edit.set(old, "name", "End"),
                Edit.set(old, "radialStiffness", 9),
                Edit.set(old, "dynamicRating", 1),
                Edit.set(old, "assumed", "dynamicRating position radialStiffness"),
                Edit.add(old, "comments", Draft.of("Comment").with("text", "Ask"))));
        Part chosen = axis.with(Choice.edits(Axis.of(axis), old, row("ZKLF80165.2Z-XL")));
        Part bearing = chosen.children("bearings").get(1);
        assertEquals(
                axis.children("bearings").get(0).draft(),
                chosen.children("bearings").get(0).draft());
        assertEquals(6500, bearing.number("position"));
        assertEquals(100_000, bearing.number("dynamicRating"));
        assertEquals(Optional.of("End"), bearing.text("name"));
        assertEquals(Optional.of("position"), bearing.text("assumed"));
        assertTrue(bearing.flag("locating"));
        assertFalse(bearing.has("radialStiffness"));
        assertEquals(1, bearing.children("comments").size());
    }

    @Test
    void aBallScrewBringsItsNutAndKeepsItsLengthClassAndShareOfPreload() {
        Part axis = AXIS.with(List.of(Edit.set(AXIS.require("nut"), "dynamicRating", 540_000)));
        Part chosen = axis.with(Choice.edits(Axis.of(axis), row("125x20x12.7-6 double")));
        assertEquals(6500, chosen.require("screw").number("length"));
        assertEquals(3, chosen.require("screw").number("toleranceClass"));
        assertEquals(112, chosen.require("screw").number("rootDiameter"));
        assertEquals(0.05 * 326_500, chosen.require("nut").number("preload"), 0.5);
        assertFalse(axis.with(Choice.edits(Axis.of(axis), row("63x40x6.5-3 single")))
                .require("nut")
                .has("preload"));
    }

    @Test
    void aBoreStaysOnlyWhereItFits() {
        Part hollow = AXIS.with(List.of(Edit.set(AXIS.require("screw"), "boreDiameter", 50)));
        assertEquals(
                50,
                hollow.with(Choice.edits(Axis.of(hollow), row("125x20x12.7-6 double")))
                        .require("screw")
                        .number("boreDiameter"));
        assertEquals(
                0,
                hollow.with(Choice.edits(Axis.of(hollow), row("40x20x6-3 double")))
                        .require("screw")
                        .number("boreDiameter"));
    }

    @Test
    void aTypedLengthBecomesTheGuidesAndShaftsKeepTheRailsLayout() {
        Part axis = AXIS.with(List.of(Edit.add(
                AXIS,
                "guide",
                Draft.of("ProfileRailGuide")
                        .with("railSpacing", 300)
                        .with("length", 5)
                        .with("assumed", "length"))));
        Designations.Match match = Designations.resolve("W20-0900", StockCatalogueTest.STOCK.entries())
                .get(0);
        Part guide = axis.with(Choice.edits(Axis.of(axis), axis.require("guide"), match))
                .require("guide");
        assertEquals(900, guide.number("length"));
        assertEquals(300, guide.number("railSpacing"));
        assertEquals(20, guide.require("shaft").number("diameter"));
        assertFalse(guide.has("assumed"));
    }
}
