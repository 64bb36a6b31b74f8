package org.linaxis.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.kinds.supports.RodPairKind;
import org.linaxis.kinds.supports.StationaryKind;
import org.linaxis.kinds.supports.SupportKind;
import org.linaxis.sizing.supports.Placement;
import org.linaxis.sizing.supports.Placer;
import org.linaxis.sizing.supports.SupportPlan;
import org.linaxis.testing.Fixtures;

class PlacerTest {
    private static List<Placement> place(Part axis, OptionalDouble speed, SupportKind<?>... kinds) throws Unsuitable {
        return new Placer(new Checker(Fixtures.engine(), Fixtures.machine()), Axis.of(axis), speed)
                .place(Set.of(kinds), Progress.NONE);
    }

    @Test
    void oneRodPairWillDoAndIsNoSlowerThanTheReferences() throws Unsuitable {
        Placement rod = place(Fixtures.reference("long-stroke", "bare"), OptionalDouble.empty(), RodPairKind.KIND)
                .get(0);
        assertTrue(rod.willDo());
        assertEquals(Verdict.PASS, Fixtures.verdict(rod.result(), "critical-speed"));
        assertTrue(rod.permissibleSpeed()
                >= Fixtures.value(Fixtures.check(Fixtures.reference("long-stroke", "rod-pair")), "speed.permissible"));
    }

    @Test
    void aHigherSpeedTakesMoreSupportsAndNoneCanBeMovedForTheBetter() throws Unsuitable {
        Axis axis = Fixtures.reference("long-stroke", "bare");
        assertEquals(
                1,
                place(axis, OptionalDouble.empty(), StationaryKind.RETRACTABLE)
                        .get(0)
                        .plan()
                        .count());
        Placement fast =
                place(axis, OptionalDouble.of(2500), StationaryKind.RETRACTABLE).get(0);
        assertTrue(fast.plan().count() > 1);
        assertTrue(fast.permissibleSpeed() >= 2500);
        for (Part support : fast.result().axis().children("supports")) {
            for (int shift : new int[] {-50, 50}) {
                AxisResult moved =
                        fast.result().after(List.of(Edit.set(support, "position", support.number("position") + shift)));
                assertTrue(Fixtures.value(moved, "speed.permissible") <= 1.001 * fast.permissibleSpeed());
            }
        }
    }

    @Test
    void aShortScrewGetsNoneAndAnImpossibleSpeedIsNotPromised() throws Unsuitable {
        Axis axis = Fixtures.reference("mountings", "80x3000");
        assertEquals(
                List.of(SupportPlan.NONE),
                place(axis, OptionalDouble.empty(), SupportKind.all().toArray(SupportKind<?>[]::new)).stream()
                        .map(Placement::plan)
                        .toList());
        assertFalse(place(axis, OptionalDouble.of(1e6), RodPairKind.KIND).get(0).willDo());
    }
}
