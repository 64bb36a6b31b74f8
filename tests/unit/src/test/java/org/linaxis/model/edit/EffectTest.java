package org.linaxis.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.testing.Fixtures;

class EffectTest {
    private final Axis axis = Fixtures.reference("long-stroke", "rod-pair");
    private final List<Edit> removal =
            List.of(Edit.remove(axis.children("supports").get(0)));

    @Test
    void verdictsThatWorsenComeFirstAndUnmovedRulesAreLeftOut() {
        AxisResult before = Fixtures.check(axis);
        List<Effect> effects = Effect.between(before, before.after(removal));
        assertEquals("critical-speed", effects.get(0).after().rule().id());
        assertTrue(effects.get(0).worsens());
        assertTrue(
                effects.stream().noneMatch(effect -> effect.after().rule().id().equals("input")));
        assertEquals(List.of(), Effect.between(before, before));
    }

    @Test
    void anErrorThatCanNoLongerBeCheckedIsNoImprovement() {
        AxisResult failing = Fixtures.check(axis).after(removal);
        Effect effect = Effect.between(failing, failing.after(List.of(Edit.remove(axis.require("duty"))))).stream()
                .filter(found -> found.after().rule().id().equals("critical-speed"))
                .findFirst()
                .orElseThrow();
        assertEquals(Verdict.NOT_CHECKED, effect.after().verdict());
        assertTrue(effect.worsens());
    }

    @Test
    void editsAreReadAsSentences() {
        List<Edit> edits = List.of(
                Edit.set(axis.require("screw"), "lead", 25),
                Edit.add(axis, "supports", Draft.of("RetractableSupport").with("position", 100)),
                removal.get(0));
        assertEquals(
                List.of(
                        "rod-pair screw, lead: 20 mm → 25 mm",
                        "Add retractable support: position 100 mm",
                        "Remove rod-pair rod support pair"),
                EditWords.of(axis, edits, UnitSystem.METRIC));
    }
}
