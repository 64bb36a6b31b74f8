package org.linaxis.kinds.supports;

import java.util.List;
import java.util.Optional;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.RopeSupportPair;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.Contradictions;

/** Two supports that the nut pushes ahead and tows behind on ropes. */
public final class RopePairKind extends PairKind<RopeSupportPair> {
    public static final RopePairKind KIND = new RopePairKind();

    private RopePairKind() {
        super(RopeSupportPair.class, "Rope-towed supports", new Listing("rope", "rope-towed pair", 4, 2));
    }

    /** The kind for so many towed pairs: a rod serves one, and only ropes can be nested. */
    public static PairKind<?> orRodFor(int count) {
        return count == 1 ? RodPairKind.KIND : KIND;
    }

    @Override
    public List<AttributeKey<? super RopeSupportPair, Double>> dimensions() {
        return List.of(RopeSupportPair.ROPE_LENGTH, RopeSupportPair.GAP);
    }

    @Override
    public String freeDimensionWords() {
        return "ropes of";
    }

    @Override
    public Optional<AttributeKey<RopeSupportPair, Double>> gap() {
        return Optional.of(RopeSupportPair.GAP);
    }

    @Override
    public double least(Draft pair) {
        return pair.get(RopeSupportPair.GAP).orElse(0.0);
    }

    /** The span is that between its two supports while one rope is taut. */
    @Override
    public Draft draft(SupportSizes sizes, int number, double span, Between ends) {
        return pair(sizes, number)
                .with(RopeSupportPair.ROPE_LENGTH, span - sizes.gap(number))
                .assuming(RopeSupportPair.ROPE_DIAMETER, Math.max(3, Math.ceil(0.15 * sizes.width())));
    }

    @Override
    protected Message mainFigureOf(RopeSupportPair pair) {
        return shown("rope {}", pair, RopeSupportPair.ROPE_LENGTH);
    }

    @Override
    protected void contradictions(RopeSupportPair pair, Contradictions found) {
        if (Drafts.number(pair.draft(), RopeSupportPair.ROPE_LENGTH) < least(pair.draft())) {
            found.refuse(
                    pair,
                    RopeSupportPair.ROPE_LENGTH,
                    "must be at least {}",
                    Contradictions.stated(pair, RopeSupportPair.GAP));
        }
    }

    @Override
    public List<AttributeKey<? super RopeSupportPair, ?>> ordering() {
        return List.of(RopeSupportPair.ROPE_LENGTH);
    }
}
