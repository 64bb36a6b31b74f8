package org.linaxis.engine.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.testing.Fixtures;

class BadInputTest {
    private static final Axis SOUND = Fixtures.reference("lead-screws", "Tr20x4");

    private static Part partAt(String path) {
        return SOUND.find(SOUND.path() + (path == null ? "" : "/" + path)).orElseThrow();
    }

    private static void assertRefused(Edit edit, String expected) {
        MachineResult results =
                Probe.engine().check(Fixtures.machine(SOUND.with(List.of(edit)).draft(), SOUND.draft()));
        AxisResult refused = results.axes().get(0);
        Finding finding = refused.finding("input").orElseThrow();
        assertEquals(Verdict.ERROR, finding.verdict());
        assertTrue(finding.message().contains(expected), finding.message());
        assertEquals(Verdict.NOT_CHECKED, Fixtures.verdict(refused, "short"));
        assertEquals(Map.of(), refused.values());
        assertEquals(Verdict.PASS, results.axes().get(1).verdict());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            screw         | length       | NaN    | screw: length must be a finite number
            screw         | length       | -600   | length is -600 mm but must be above 0 mm
            screw         | length       | 1e300  | size that a machine can have
            screw         | boreDiameter | 16     | the bore (16 mm) must be less than the root diameter (15.5 mm)
            screw         | rootDiameter | 21     | must be less than
            screw         | lead         | 6      | whole multiple of the pitch (4 mm)
                          | stroke       | 560    | runs past the bearing at 600 mm
                          | strokeStart  | 700    | runs past the screw's end at 600 mm
                          | inclination  | 120    | must be at most 90°
            bearings[1]   | position     | 601    | past the screw's end
            bearings[1]   | position     | 0.5    | that of another bearing
            screw         | density      | 7.85   | must be at least 500 kg/m³
            duty/loads[0] | share        | 40     | the shares add up to 90 %, not 100 %
            """)
    void aBadFigureRefusesItsAxisAlone(String path, String attribute, double value, String expected) {
        assertRefused(Edit.set(partAt(path), attribute, value), expected);
    }

    @Test
    void anAxisNeedsALocatingBearing() {
        assertRefused(Edit.set(partAt("bearings[0]"), "locating", false), "no locating bearing");
    }

    @Test
    void theNutMustSuitTheScrew() {
        assertRefused(Edit.add(SOUND, "nut", Draft.of("BallNut")), "a ball nut does not run on a trapezoidal screw");
    }

    @Test
    void aMisspeltAssumedMarkIsNamed() {
        assertRefused(Edit.set(partAt("nut"), "assumed", "length frictoin"), "frictoin");
    }

    @Test
    void aRodMustReachAroundTheNut() {
        Draft pair = Draft.of("RodSupportPair").with("rodLength", 90).with("gap", 50);
        assertRefused(Edit.add(SOUND, "supports", pair), "at least twice the gap (50 mm)");
    }

    @Test
    void anEmptyAxisIsSound() {
        assertEquals(List.of(), Probe.check(Probe.engine(), Draft.of("Axis")).problems());
    }
}
