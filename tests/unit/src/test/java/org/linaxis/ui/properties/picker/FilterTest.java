package org.linaxis.ui.properties.picker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linaxis.catalogue.Designations.Match;
import org.linaxis.catalogue.PartSearch;
import org.linaxis.catalogue.StockCatalogue;
import org.linaxis.engine.Catalogue.Entry;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.edit.values.Refusal;

class FilterTest {
    private static final PartSearch STOCK = new PartSearch(new StockCatalogue().entries());

    @Test
    void boundsTakeUnitsAndReachTheNutsFigures() throws Refusal {
        PartSearch screws = STOCK.ofType(BallScrew.class);
        FigureColumn rating = FigureColumn.of(screws.entries()).stream()
                .filter(column -> column.label().equals("Dynamic rating"))
                .findFirst()
                .orElseThrow();
        List<Entry> expected =
                screws.between(BallNut.DYNAMIC_RATING, 30_000, 60_000).entries();
        assertFalse(expected.isEmpty());
        assertEquals(
                expected,
                new Filter("", "", rating, "30 kN", "60 000")
                        .apply(screws).stream().map(Match::entry).toList());
        assertThrows(Refusal.class, () -> new Filter("", "", rating, "30 mm", "").apply(screws));
    }

    @Test
    void theListStartsOnThePartMostLikeThePresentOne() {
        Draft screw = Draft.of("BallScrew").with("nominalDiameter", 40).with("lead", 20);
        Part machine = Models.machine(
                Draft.of("Machine").withChild("axes", Draft.of("Axis").withChild("screw", screw)));
        Part axis = machine.require("axes");
        Offer offer = new Offer((Machine) machine, Axis.of(axis), axis.require("screw"), "BallScrew");
        String first = offer.likeliest(offer.among(STOCK.entries()).entries())
                .orElseThrow()
                .designation();
        assertEquals("40x20", first.substring(0, 5));
    }

    @Test
    void aTypedLengthReachesTheGuide() throws Refusal {
        Part machine = Models.machine(Draft.of("Machine").withChild("axes", Draft.of("Axis")));
        Part axis = machine.children("axes").get(0);
        Offer offer = new Offer((Machine) machine, Axis.of(axis), null, "GuideShaft");
        Match first = new Filter("W20-0900", "", null, "", "")
                .apply(offer.among(STOCK.entries()))
                .get(0);
        Part guide = axis.with(offer.edits(first)).require("guide");
        assertEquals(900, guide.number("length"));
        assertEquals(20, guide.require("shaft").number("diameter"));
    }
}
