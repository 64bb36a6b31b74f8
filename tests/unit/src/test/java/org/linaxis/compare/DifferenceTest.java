package org.linaxis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.linaxis.compare.AxisDifference.Status;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.testing.Fixtures;
import org.linaxis.testing.StrokeRule;

class DifferenceTest {
    private static final Engine ENGINE = StrokeRule.engine();
    private static final Draft BARE = Fixtures.reference("long-stroke", "bare").draft();
    private static final Draft JACK =
            Fixtures.reference("lead-screws", "jack-flat-flank").draft();
    private static final Draft AXIS = Draft.of("Axis").with("name", "X").with("stroke", 625);

    private static Difference between(Engine engine, List<Draft> before, List<Draft> after) {
        return Difference.between(revision(engine, before), revision(engine, after), engine.limits());
    }

    private static Difference.Revision revision(Engine engine, List<Draft> axes) {
        Machine machine = Fixtures.machine(axes.toArray(Draft[]::new));
        return new Difference.Revision(machine, axis -> engine.check(machine, axis));
    }

    private static List<String> changes(Draft before, Draft after) {
        return between(ENGINE, List.of(before), List.of(after)).axes().get(0).changes().stream()
                .map(change -> change.verb() + " " + change.part() + "." + change.id() + ": "
                        + change.before().words() + " > " + change.after().words())
                .toList();
    }

    private static List<String> pairs(List<Draft> before, List<Draft> after) {
        return between(ENGINE, before, after).axes().stream()
                .map(axis -> axis.before().map(AxisDifference.State::name).orElse("") + ">"
                        + axis.after().map(AxisDifference.State::name).orElse(""))
                .toList();
    }

    @Property(seed = "1", tries = 20)
    void renamingAndReorderingLoseNoAxis(@ForAll Random random) {
        List<Draft> before = Fixtures.machine(Fixtures.REFERENCE.resolve("mountings.axis"))
                .draft()
                .children()
                .get("axes");
        List<Draft> after = new ArrayList<>();
        before.forEach(axis ->
                after.add(axis.with("name", axis.values().get("name") + "2").with("stroke", 900)));
        Collections.shuffle(after, random);
        for (String pair : pairs(before, after)) {
            assertEquals(pair.split(">")[0] + "2", pair.split(">")[1]);
        }
    }

    @Test
    void anIdCountsBeforeNameAndFigures() {
        assertEquals(
                List.of("jack-flat-flank>bare", "bare>jack-flat-flank"),
                pairs(
                        List.of(BARE.with("id", "1"), JACK.with("id", "2")),
                        List.of(BARE.with("id", "2"), JACK.with("id", "1"))));
    }

    @Test
    void swappedNamesAreRenamings() {
        assertEquals(
                List.of("A>B", "B>A"),
                pairs(
                        List.of(BARE.with("name", "A"), JACK.with("name", "B")),
                        List.of(BARE.with("name", "B"), JACK.with("name", "A"))));
    }

    @Test
    void anUnlikeAxisIsANewOne() {
        assertEquals(List.of("X>X", ">jack-flat-flank", "bare>"), pairs(List.of(AXIS, BARE), List.of(AXIS, JACK)));
    }

    @Test
    void reorderedBearingsChangeNoMargin() {
        List<Draft> bearings = BARE.children().get("bearings");
        Draft swapped = BARE.withChildren("bearings", List.of(bearings.get(1), bearings.get(0)));
        assertTrue(between(Fixtures.engine(), List.of(BARE), List.of(swapped)).isEmpty());
    }

    @Test
    void supportsTurnTheCriticalSpeedFromErrorToPass() {
        Draft supported = Fixtures.reference("long-stroke", "rod-pair").draft();
        AxisDifference axis = between(Fixtures.engine(), List.of(BARE), List.of(supported))
                .axes()
                .get(0);
        assertEquals(
                List.of(Change.Kind.RENAMED, Change.Kind.ADDED),
                axis.changes().stream().map(Change::kind).toList());
        FindingChange speed = axis.flipped().stream()
                .filter(change -> change.rule().id().equals("critical-speed"))
                .findFirst()
                .orElseThrow();
        assertTrue(speed.before().orElseThrow().text().startsWith("error"));
        assertTrue(speed.after().orElseThrow().text().startsWith("pass"));
    }

    @Test
    void defaultsGuessesAndTinyChangesShow() {
        assertEquals(
                List.of(
                        "changed Axis X.stroke: 625 mm > 625 mm (assumed)",
                        "changed Axis X.inclination: 0° (default) > 90°"),
                changes(AXIS, AXIS.with("assumed", "stroke").with("inclination", 90)));
        assertEquals(
                List.of("changed Axis X.stroke: 625 mm > 625.001 mm"), changes(AXIS, AXIS.with("stroke", 625.001)));
        assertEquals(List.of(), changes(AXIS, AXIS.with("id", "fresh")));
    }

    @Test
    void aPartOfAnotherTypeIsReplaced() {
        assertEquals(
                List.of(
                        "replaced X screw.type: Ball screw > Trapezoidal screw",
                        "changed X screw.ballDiameter: 6 mm > not set"),
                changes(
                        AXIS.withChild(
                                "screw", Draft.of("BallScrew").with("lead", 5).with("ballDiameter", 6)),
                        AXIS.withChild("screw", Draft.of("TrapezoidalScrew").with("lead", 5))));
    }

    @Test
    void stepsAreFollowedThroughInsertionsAndMoves() {
        Draft out = Draft.of("Move").with("distance", 100);
        Draft back = Draft.of("Move").with("distance", -100);
        Draft dwell = Draft.of("Dwell").with("duration", 1);
        Draft before = profile(out, dwell, back, dwell);
        assertEquals(
                List.of("changed X dwell 2.duration: 1 s > 2 s"),
                changes(before, profile(out, dwell.with("duration", 2), back, dwell)));
        assertEquals(
                List.of("added X dwell 1.Dwell:  > duration 1 s"),
                changes(before, profile(dwell, out, dwell, back, dwell)));
        assertEquals(
                List.of("reordered X motion profile.steps:  > now in the order 3, 2, 1, 4"),
                changes(before, profile(back, dwell, out, dwell)));
    }

    private static Draft profile(Draft... steps) {
        return AXIS.withChild("duty", Draft.of("MotionProfile").withChildren("steps", List.of(steps)));
    }

    @Test
    void notesAreListedAndALapsedWaiverIsANewError() {
        Draft comment = Draft.of("Comment").with("text", "Why?");
        assertEquals(
                List.of("changed Axis X.Comment: open: Why? > resolved: Why?"),
                changes(
                        AXIS.withChild("comments", comment),
                        AXIS.withChild("comments", comment.with("resolved", true))));
        Draft waived = AXIS.withChild(
                "waivers",
                Draft.of("Waiver")
                        .with("rule", "travel")
                        .with("verdict", "error")
                        .with("value", 1250)
                        .with("limit", 1000));
        Difference granted = between(ENGINE, List.of(AXIS), List.of(waived));
        assertEquals(
                "waived error -20 %",
                granted.axes().get(0).flipped().get(0).after().orElseThrow().text());
        assertFalse(granted.hasNewError());
        assertTrue(between(ENGINE, List.of(waived), List.of(waived.with("stroke", 626)))
                .hasNewError());
    }

    @Test
    void aLongSpectrumIsComparedRowByRow() {
        List<Draft> rows = Stream.iterate(1, i -> i + 1)
                .limit(5000)
                .map(i -> Draft.of("Load").with("force", i))
                .toList();
        List<Draft> faster = rows.stream().map(row -> row.with("speed", 10)).toList();
        AxisDifference axis = between(
                        ENGINE,
                        List.of(AXIS.withChild("duty", Draft.of("LoadSpectrum").withChildren("loads", rows))),
                        List.of(AXIS.withChild("duty", Draft.of("LoadSpectrum").withChildren("loads", faster))))
                .axes()
                .get(0);
        assertEquals(Status.CHANGED, axis.status());
        assertEquals(
                Collections.nCopies(5000, "speed"),
                axis.changes().stream().map(Change::id).toList());
    }
}
