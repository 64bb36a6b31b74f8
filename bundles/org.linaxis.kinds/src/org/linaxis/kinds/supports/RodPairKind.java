package org.linaxis.kinds.supports;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.RodSupportPair;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.Contradictions;

/** Two supports on a rod, between which the nut travels. */
public final class RodPairKind extends PairKind<RodSupportPair> {
    public static final RodPairKind KIND = new RodPairKind();

    private RodPairKind() {
        super(RodSupportPair.class, "Rod supports", new Listing("rod", "rod pair", 1, 2));
    }

    @Override
    public List<AttributeKey<? super RodSupportPair, Double>> dimensions() {
        return List.of(RodSupportPair.ROD_LENGTH, RodSupportPair.GAP);
    }

    @Override
    public String freeDimensionWords() {
        return "rod of";
    }

    @Override
    public Optional<AttributeKey<RodSupportPair, Double>> gap() {
        return Optional.of(RodSupportPair.GAP);
    }

    @Override
    public double least(Draft pair) {
        return 2 * pair.get(RodSupportPair.GAP).orElse(0.0);
    }

    @Override
    public OptionalDouble distance(Draft pair) {
        return super.distance(pair).stream().map(rod -> rod / 2).findFirst();
    }

    @Override
    public Draft draft(SupportSizes sizes, int number, double span, Between ends) {
        return pair(sizes, number)
                .with(RodSupportPair.ROD_LENGTH, span)
                .assuming(RodSupportPair.ROD_DIAMETER, Math.max(6, Math.ceil(sizes.width() / 4)));
    }

    @Override
    protected Message mainFigureOf(RodSupportPair pair) {
        return shown("rod {}", pair, RodSupportPair.ROD_LENGTH);
    }

    @Override
    protected void contradictions(RodSupportPair pair, Contradictions found) {
        if (Drafts.number(pair.draft(), RodSupportPair.ROD_LENGTH) < least(pair.draft())) {
            found.refuse(
                    pair,
                    RodSupportPair.ROD_LENGTH,
                    "must be at least twice {}",
                    Contradictions.stated(pair, RodSupportPair.GAP));
        }
    }

    @Override
    public List<AttributeKey<? super RodSupportPair, ?>> ordering() {
        return List.of(RodSupportPair.ROD_LENGTH);
    }
}
