package org.linaxis.calc.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.layout.Device;
import org.linaxis.calc.shaft.layout.Layout;
import org.linaxis.calc.shaft.layout.Motion;
import org.linaxis.calc.shaft.layout.Pose;
import org.linaxis.calc.shaft.layout.Span;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Axis;
import org.linaxis.kinds.supports.RopePairKind;
import org.linaxis.kinds.supports.StationaryKind;
import org.linaxis.kinds.supports.SupportKind;
import org.linaxis.kinds.supports.SupportSizes;
import org.linaxis.mechanics.beam.Support;

/** Evenly spread supports for an axis, in place of any that it has. Their widths and gaps are guesses, and marked so. */
final class SupportPlans {
    private final Axis axis;
    private final Layout bare;
    private final SupportSizes aroundNut;
    private final SupportKind.Between ends;

    /** @param topSpeed the carriage's in mm/s, or 0 if it is unknown */
    SupportPlans(Axis axis, double topSpeed) {
        this.axis = axis;
        bare = Shafts.outline(axis).withDevices(List.of());
        aroundNut = SupportSizes.of(axis.draft(), topSpeed);
        ends = new SupportKind.Between(bare.leftEnd(), bare.rightEnd());
    }

    /** One rod pair, or several rope pairs; none if they do not fit beyond the stroke. */
    List<Draft> slidingPairs(int count) {
        return fitting(count).stream()
                .flatMap(sizes -> IntStream.rangeClosed(1, count)
                        .mapToObj(i -> RopePairKind.orRodFor(count).draft(sizes, i, span(i, count), ends)))
                .toList();
    }

    /** The layout with the one rod pair of {@link #slidingPairs}. */
    Optional<Layout> withRodPair(Layout layout) {
        return fitting(1)
                .map(sizes -> layout.withDevices(
                        List.of(new Device(Motion.Dragged.rod(span(1, 1), sizes.gap(1)), Support.RIGID, false))));
    }

    /** Retractable supports that cut the longest span into so many equal ones, and every other span at least as short. */
    List<Draft> retractable(int pieces) {
        Pose pose = new Pose(bare.strokeStart(), List.of());
        double longest = bare.longestSpan(pose).length() / pieces;
        List<Draft> supports = new ArrayList<>();
        for (Span span : bare.freeSpans(pose)) {
            int parts = (int) Math.ceil(span.length() / longest - 1e-9);
            for (int i = 1; i < parts; i++) {
                double position = span.from() + span.length() * i / parts;
                supports.add(StationaryKind.RETRACTABLE.draft(aroundNut, i, position, ends));
            }
        }
        return supports;
    }

    /** Pairs stay clear of the carriage where there is room for that, and otherwise pass under it up to the nut. */
    private Optional<SupportSizes> fitting(int count) {
        return Stream.of(aroundNut.clearOfCarriage(), aroundNut)
                .filter(sizes -> fit(sizes, count))
                .findFirst();
    }

    private boolean fit(SupportSizes sizes, int count) {
        double room = Math.min(bare.strokeStart() - bare.leftEnd(), bare.rightEnd() - bare.strokeEnd());
        double reach = span(count, count) - sizes.gap(count);
        return axis.hasStrokeStart()
                && axis.hasStroke()
                && sizes.gap(count) + sizes.width() / 2 <= room
                && span(1, count) >= 2 * sizes.gap(1) + sizes.width()
                && reach - sizes.gap(count) <= bare.strokeEnd() - bare.strokeStart();
    }

    /** Between the two supports of a pair. */
    private double span(int pair, int count) {
        return RopePairKind.orRodFor(count).even(pair, count, ends);
    }
}
