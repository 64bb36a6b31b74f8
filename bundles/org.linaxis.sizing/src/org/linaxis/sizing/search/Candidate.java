package org.linaxis.sizing.search;

import java.util.Comparator;
import org.linaxis.kinds.supports.SupportKind;
import org.linaxis.sizing.supports.SupportPlan;

/**
 * One point of the space.
 *
 * @param set the number of its screw and nut in the space
 * @param bearing the number of its locating bearing among those that fit the screw
 */
record Candidate(int set, boolean nutRotates, Ends ends, int bearing, SupportPlan supports) {
    /** Of two designs that are rated alike, the first in this order is kept. */
    static final Comparator<Candidate> ORDER = Comparator.comparingInt(Candidate::set)
            .thenComparing(Candidate::nutRotates)
            .thenComparing(Candidate::ends)
            .thenComparingInt(Candidate::bearing)
            .thenComparingInt(
                    candidate -> SupportKind.all().indexOf(candidate.supports().kind()))
            .thenComparingInt(candidate -> candidate.supports().count());

    Candidate with(SupportPlan plan) {
        return new Candidate(set, nutRotates, ends, bearing, plan);
    }
}
