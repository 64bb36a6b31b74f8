package org.linaxis.ui.style;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.TrapezoidalScrew;

/** An axis's telling figures in a few words. */
public final class Summaries {

    private Summaries() {}

    /** Such as "Ø32 × 10, stroke 800 mm". */
    public static String ofAxis(Axis axis) {
        return Stream.of(
                        axis.optionalScrew()
                                .filter(screw -> screw.hasNominalDiameter() && screw.hasLead())
                                .map(Summaries::ofScrew),
                        axis.optionalStroke().map(stroke -> "stroke " + Shown.text(stroke)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private static String ofScrew(Screw screw) {
        return (screw instanceof TrapezoidalScrew && Shown.units() == UnitSystem.METRIC ? "Tr " : "Ø")
                + Shown.units().number(screw.nominalDiameter().value(), "mm") + " × "
                + Shown.units().number(screw.lead().value(), "mm");
    }
}
