package org.linaxis.drawing.sketch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linaxis.engine.Draft;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.snapshot.Models;

class CaptionsTest {
    @ParameterizedTest
    @CsvSource({
        "KS Kuřim LKSF 75185, 'KS Kuřim, ball screws', LKSF 75185",
        "LKSF 75185, 'KS Kuřim, ball screws', LKSF 75185",
        "25x10x3-4 double, '', 25x10x3-4 double"
    })
    void aDesignationLosesOnlyItsMakersName(String designation, String source, String shortest) {
        Element screw = (Element) Models.snapshot(Draft.of(BallScrew.class)
                .with(Component.DESIGNATION, designation)
                .with(Component.SOURCE, source));
        assertEquals(List.of(designation, shortest), Captions.details(screw, UnitSystem.METRIC));
    }
}
