package org.linaxis.report.facts;

import java.util.Optional;
import org.linaxis.catalogue.Designations;
import org.linaxis.catalogue.StockCatalogue;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallBushing;
import org.linaxis.engine.parts.BushingHousing;
import org.linaxis.engine.parts.Component;

/**
 * How a part is come by.
 *
 * @param included whether it comes with another part, and so must not be ordered by itself
 * @param remark what the buyer has to know, or empty
 */
record Supply(boolean included, String remark) {

    static Supply ordered(String remark) {
        return new Supply(false, remark);
    }

    static Supply ofNut(Axis axis, Component nut) {
        String screw = axis.optionalScrew().map(Supply::designation).orElse("");
        if (screw.isEmpty()) {
            return ordered("");
        }
        return screw.equals(designation(nut))
                ? new Supply(true, "Comes with the screw, as one unit.")
                : ordered("To fit the screw " + screw + ".");
    }

    /** A stock housing is a set with bushings of the first series that it lists. */
    static Supply ofBushing(BallBushing bushing, Optional<BushingHousing> housing) {
        if (housing.isEmpty()) {
            return ordered("");
        }
        if (!isStock(housing.get())) {
            return ordered("Ask whether the housing comes with its bushings before ordering these.");
        }
        String series =
                housing.get().bushingSeries().orElse("").split(",", -1)[0].strip();
        return series.equals(bushing.series().orElse("")) && !isModified(bushing)
                ? new Supply(true, "Comes with the housing, as a set.")
                : ordered("The housing is sold with " + series + " bushings: have these fitted instead.");
    }

    static boolean isModified(Component part) {
        return part.designation().orElse("").endsWith(Designations.MODIFIED);
    }

    private static boolean isStock(Component part) {
        return new StockCatalogue()
                .entries().stream()
                        .flatMap(entry -> entry.parts().stream())
                        .anyMatch(listed -> listed.type().equals(part.type())
                                && listed.get(Component.DESIGNATION).equals(Optional.of(designation(part))));
    }

    private static String designation(Component part) {
        return part.designation().orElse("").replace(Designations.MODIFIED, "").strip();
    }
}
