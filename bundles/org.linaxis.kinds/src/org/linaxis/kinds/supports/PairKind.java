package org.linaxis.kinds.supports;

import java.util.Optional;
import java.util.OptionalDouble;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.parts.SupportPair;
import org.linaxis.kinds.Site;

/** What the pairs of sliding supports share. */
public abstract class PairKind<P extends SupportPair> extends SupportKind<P> {
    PairKind(Class<P> view, String label, Listing listing) {
        super(view, label, listing);
    }

    public static PairKind<?> of(SupportPair pair) {
        return (PairKind<?>) SupportKind.of(pair);
    }

    /** The attribute for the distance at which the nut pushes a support, if it does. */
    public Optional<AttributeKey<P, Double>> gap() {
        return Optional.empty();
    }

    /** That distance in a pair of this kind. */
    public final Optional<Figure> gap(SupportPair pair) {
        return gap().map(key -> key.figure(view().cast(pair)));
    }

    /** How far from the nut a support of this pair gets, in mm, where its figures say. */
    public OptionalDouble distance(Draft pair) {
        return freeDimension().flatMap(pair::get).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** For a rod or ropes, the distance between the two supports. */
    @Override
    public double even(int number, int count, Between ends) {
        return Math.floor(number * ((ends.right() - ends.left()) / (count + 1)));
    }

    @Override
    public double reach(SupportSizes sizes, int count) {
        return sizes.gap(count) + sizes.width() / 2;
    }

    /** A further pair goes outside those that are there. */
    @Override
    final Draft starter(Site site, SupportSizes sizes, Between ends) {
        int number = site.axis().supports(SupportPair.class).size() + 1;
        return draft(sizes, number, Math.max(even(number, number, ends), 2 * sizes.gap(number)), ends);
    }

    final Draft pair(SupportSizes sizes, int number) {
        Draft pair = Draft.of(view()).assuming(Support.WIDTH, sizes.width());
        return gap().map(key -> pair.assuming(key, sizes.gap(number))).orElse(pair);
    }
}
