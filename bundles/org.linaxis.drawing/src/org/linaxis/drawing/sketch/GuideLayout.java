package org.linaxis.drawing.sketch;

import java.util.List;
import java.util.stream.IntStream;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.engine.parts.BushingHousing;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.ProfileRailGuide;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.engine.parts.Runner;
import org.linaxis.engine.parts.SupportRail;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.Sizes;

/**
 * Where a guide's blocks are.
 *
 * @param offsets the blocks' centres from the nut's, in mm
 * @param blockLength in mm
 */
record GuideLayout(int rails, List<Double> offsets, double blockLength) {
    private static final int MOST = 8;

    static GuideLayout of(Guide guide, Lengths lengths) {
        int blocks = (int) Sizes.clamp(Sizes.of(guide, Guide.BLOCKS_PER_RAIL, 2), 1, MOST);
        double spacing = Sizes.positive(guide, Guide.BLOCK_SPACING, 0.65 * lengths.carriage());
        double guess = 0.6 * lengths.carriage() / blocks;
        double length = guide instanceof RoundShaftGuide shafts
                ? Sizes.positive(
                        shafts.optionalHousing(),
                        BushingHousing.LENGTH,
                        Sizes.positive(shafts.optionalBushing(), Runner.LENGTH, guess))
                : Sizes.positive(((ProfileRailGuide) guide).optionalBlock(), Runner.LENGTH, guess);
        return new GuideLayout(
                (int) Sizes.clamp(Sizes.of(guide, Guide.RAIL_COUNT, 2), 1, MOST), spread(blocks, spacing), length);
    }

    /** Even places over a span, about its middle. */
    static List<Double> spread(int count, double span) {
        return IntStream.range(0, count)
                .mapToObj(i -> Double.valueOf(count == 1 ? 0 : span * (i / (count - 1.0) - 0.5)))
                .toList();
    }

    /** Whether the guide's shafts hang between end holders. */
    static boolean isOnHolders(Guide guide) {
        return guide instanceof RoundShaftGuide shafts
                && shafts.optionalMount(SupportRail.class).isEmpty();
    }

    /** Draws the blocks of one rail, each as high as twice the given half. */
    void blocks(Pencil pencil, double nut, double halfHeight) {
        double half = Sizes.clamp(blockLength * pencil.sheet().zoom() / 2, 3, 3000);
        for (double offset : offsets) {
            double u = pencil.sheet().u(nut + offset);
            pencil.block(Pen.body(Ink.BLOCK), u - half, -halfHeight, u + half, halfHeight);
            if (half > 7) {
                double cap = Math.min(0.25 * half, 6);
                pencil.lines(
                        Pen.DETAIL,
                        List.of(
                                new double[] {u - half + cap, -halfHeight, u - half + cap, halfHeight},
                                new double[] {u + half - cap, -halfHeight, u + half - cap, halfHeight}));
            }
            pencil.spot(Spot.Role.CARRIAGE, u - half, -halfHeight, u + half, halfHeight);
        }
    }
}
