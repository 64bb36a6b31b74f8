package org.linaxis.sizing.supports;

import java.util.List;
import java.util.stream.IntStream;
import org.linaxis.engine.Draft;
import org.linaxis.kinds.supports.RodPairKind;
import org.linaxis.kinds.supports.SupportKind;
import org.linaxis.kinds.supports.SupportSizes;

/**
 * A kind and a number of supports.
 *
 * @param count of pairs or of stationary supports; with 0 the kind means nothing
 */
public record SupportPlan(SupportKind<?> kind, int count) {
    public static final SupportPlan NONE = new SupportPlan(RodPairKind.KIND, 0);

    /** Every number of one kind, fewest first. */
    public static List<SupportPlan> of(SupportKind<?> kind) {
        return IntStream.rangeClosed(1, kind.listing().most())
                .mapToObj(count -> new SupportPlan(kind, count))
                .toList();
    }

    public int complexity() {
        return count * kind.listing().complexity();
    }

    /** Single supports, of which a pair has two. */
    public int supports() {
        return kind.slides() ? 2 * count : count;
    }

    public String words() {
        return count == 0 ? "no supports" : count + " " + kind.listing().noun() + (count == 1 ? "" : "s");
    }

    /** From the nut's centre to the far face of what it pushes ahead at an end of the stroke, in mm. */
    public double reach(SupportSizes sizes) {
        return count == 0 ? sizes.pusher() / 2 : kind.reach(sizes, count);
    }

    /** The free figures that spread the supports evenly; none for a kind that has none. */
    public double[] even(SupportKind.Between ends) {
        return IntStream.rangeClosed(1, kind.freeDimension().isEmpty() ? 0 : count)
                .mapToDouble(number -> kind.even(number, count, ends))
                .toArray();
    }

    /** The supports with these free figures. */
    public List<Draft> build(SupportSizes sizes, double[] free, SupportKind.Between ends) {
        return IntStream.range(0, count)
                .mapToObj(i -> kind.draft(sizes, i + 1, i < free.length ? free[i] : 0, ends))
                .toList();
    }
}
