package org.linaxis.calc.shaft.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linaxis.testing.Fixtures.check;
import static org.linaxis.testing.Fixtures.reference;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linaxis.calc.shaft.layout.Place;
import org.linaxis.calc.shaft.layout.Pose;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.parts.Axis;

/** Supports move as real ones do. */
class ShaftViewTest {
    private static ShaftView view(Draft... supports) {
        Axis axis = reference("long-stroke", "bare");
        return ShaftView.of(axis.with(Stream.of(supports)
                        .map(support -> Edit.add(axis, "supports", support))
                        .toList()))
                .orElseThrow();
    }

    private static List<Double> positions(Pose pose) {
        return pose.places().stream().map(Place::position).toList();
    }

    @Test
    void aRodPairRestsUntilItIsPushed() {
        ShaftView view = view(Draft.of("RodSupportPair").with("rodLength", 3250).with("gap", 250));
        assertEquals(List.of(125.0, 3375.0), positions(view.at(3000)));
        assertEquals(List.of(2000.0, 5250.0), positions(view.at(5000)));
        assertEquals(List.of(2000.0, 5250.0), positions(view.move(view.at(5000), 3000)));
        assertEquals(List.of(750.0, 4000.0), positions(view.move(view.at(5000), 1000)));
    }

    @Test
    void ropesTowOnePairAfterTheOther() {
        Draft pair = Draft.of("RopeSupportPair");
        ShaftView view = view(
                pair.with("ropeLength", 2000).with("gap", 200),
                pair.with("ropeLength", 4000).with("gap", 300));
        assertEquals(List.of(1000.0, 3200.0, 75.0, 4375.0), positions(view.at(3000)));
    }

    @Test
    void aClutchPairWaitsAtItsStops() {
        ShaftView view = view(Draft.of("ClutchSupportPair")
                .with("offset", 2000)
                .with("leftStop", 100)
                .with("rightStop", 6400));
        assertEquals(List.of(100.0, 3000.0), positions(view.at(1000)));
        assertEquals(List.of(3000.0, 6400.0), positions(view.at(5000)));
    }

    @Test
    void aFoldingSupportGivesWayButStillEndsASpan() {
        ShaftView view = view(Draft.of("FoldingSupport").with("position", 2000).with("clearance", 500));
        assertTrue(view.at(1500).places().get(0).holding());
        assertFalse(view.at(1501).places().get(0).holding());
        assertEquals(
                List.of(new ShaftView.FreeSpan(0, 2000, false), new ShaftView.FreeSpan(2000, 6500, true)),
                view.freeSpans(view.at(1501), check(reference("long-stroke", "bare"))));
    }

    @Test
    void theShapesOfAPinnedSpan() {
        ShaftView view =
                ShaftView.of(reference("mountings", "supported-supported")).orElseThrow();
        Pose pose = view.at(1400);
        assertEquals(0.40349, view.sagLine(pose).orElseThrow().applyAsDouble(750), 1e-4);
        assertEquals(Math.sqrt(0.5), view.whirlShape(pose).orElseThrow().applyAsDouble(375), 1e-4);
        assertEquals(0, view.bucklingShape(pose).orElseThrow().applyAsDouble(1500), 1e-6);
        assertEquals(1676.9, view.criticalSpeed().orElseThrow().worst(), 0.1);
    }

    @Test
    void anIncompleteAxisShowsWhatItCan() {
        Axis axis = reference("long-stroke", "half-speed");
        ShaftView view = ShaftView.of(axis.with(List.of(Edit.remove(axis.require("nut")))))
                .orElseThrow();
        assertEquals(List.of(500.0, 3750.0), positions(view.at(1000)));
        assertTrue(view.sagLine(view.at(1000)).isEmpty());
        assertTrue(ShaftView.of(axis.with(List.of(Edit.remove(axis.require("screw")))))
                .isEmpty());
    }
}
