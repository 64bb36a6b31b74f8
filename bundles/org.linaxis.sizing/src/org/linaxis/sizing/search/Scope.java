package org.linaxis.sizing.search;

import java.util.OptionalDouble;
import java.util.Set;
import org.linaxis.kinds.supports.SupportKind;

/**
 * What a search may try.
 *
 * @param lead the only lead to try, in mm
 * @param rotating "screw", "nut" or both
 * @param bearings whether the catalogues' bearings are tried beside the axis's own
 * @param guides whether the guide's parts are chosen too
 * @param unproven whether a design may be listed although a check of its own parts could not run
 */
public record Scope(
        Set<Screws> screws,
        OptionalDouble lead,
        Set<Ends> mountings,
        Set<SupportKind<?>> supports,
        Set<String> rotating,
        boolean bearings,
        boolean guides,
        boolean unproven) {
    public static final Scope ALL = new Scope(
            Set.of(Screws.values()),
            OptionalDouble.empty(),
            Set.of(Ends.values()),
            Set.copyOf(SupportKind.all()),
            Set.of("screw", "nut"),
            true,
            true,
            false);

    /** Where the screws come from. */
    public enum Screws {
        /** The axis's own screw and nut. */
        OWN,
        BALL,
        TRAPEZOIDAL
    }
}
