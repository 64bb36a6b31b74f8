package org.linaxis.model.edit.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.Draft;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;

class ValuesTest {
    private static final Values INCH = new Values(UnitSystem.INCH);
    private static final Attribute LENGTH = PartType.of(BallScrew.class).attribute(Screw.LENGTH.name());
    private static final Draft SCREW = Draft.of(BallScrew.class).with(Screw.LENGTH, 6500);

    @Test
    void aConvertedTextThatIsLeftAsItWasChangesNothing() throws Refusal {
        assertEquals("255.9055", INCH.editable(SCREW, LENGTH));
        assertEquals(SCREW, INCH.typed(SCREW, LENGTH, "255.9055"));
    }

    @Test
    void aBareNumberIsInTheUnitShown() throws Refusal {
        assertEquals(Optional.of(76.2), INCH.typed(SCREW, LENGTH, "3").get(Screw.LENGTH));
        assertEquals(Optional.of(3.0), INCH.typed(SCREW, LENGTH, "3 mm").get(Screw.LENGTH));
        assertEquals(
                "Length must be above 0 in.",
                assertThrows(Refusal.class, () -> INCH.typed(SCREW, LENGTH, "-1"))
                        .getMessage());
    }
}
