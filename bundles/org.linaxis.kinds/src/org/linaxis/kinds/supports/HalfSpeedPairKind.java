package org.linaxis.kinds.supports;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.HalfSpeedSupportPair;

/** Two supports that stay midway between the nut and the end bearings. */
public final class HalfSpeedPairKind extends PairKind<HalfSpeedSupportPair> {
    public static final HalfSpeedPairKind KIND = new HalfSpeedPairKind();

    private HalfSpeedPairKind() {
        super(HalfSpeedSupportPair.class, "Half-speed supports", new Listing("half-speed", "half-speed pair", 1, 3));
    }

    @Override
    public List<AttributeKey<? super HalfSpeedSupportPair, Double>> dimensions() {
        return List.of();
    }

    @Override
    public Draft draft(SupportSizes sizes, int number, double free, Between ends) {
        return pair(sizes, number);
    }

    @Override
    public double reach(SupportSizes sizes, int count) {
        return sizes.pusher() + sizes.width();
    }
}
