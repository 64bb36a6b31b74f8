package org.linaxis.kinds.supports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.parts.SupportPair;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.Bounds;
import org.linaxis.kinds.Duties;
import org.linaxis.kinds.Kinds;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Site;
import org.linaxis.kinds.Sizes;
import org.linaxis.kinds.Tool;

/** What the kinds of support share.  */
public abstract class SupportKind<P extends Support> extends PartKind<P> {
    /**
     * How a search names and rates a kind.
     *
     * @param id its name on the command line and in JSON
     * @param noun one pair, or one stationary support, in words
     * @param most the most pairs or stationary supports that are tried
     * @param complexity the points for each
     */
    public record Listing(String id, String noun, int most, int complexity) {}

    /** The stretch between the end bearings, in mm. */
    public record Between(double left, double right) {}

    private static final class Known {
        static final List<SupportKind<?>> ALL = List.of(
                RodPairKind.KIND,
                HalfSpeedPairKind.KIND,
                RopePairKind.KIND,
                ClutchPairKind.KIND,
                StationaryKind.FOLDING,
                StationaryKind.RETRACTABLE);
    }

    private final String label;
    private final Listing listing;

    SupportKind(Class<P> view, String label, Listing listing) {
        super(view);
        this.label = label;
        this.listing = listing;
    }

    /** In the order in which a search prefers them. */
    public static List<SupportKind<?>> all() {
        return Known.ALL;
    }

    public static SupportKind<?> of(Support support) {
        return (SupportKind<?>) Kinds.of(support);
    }

    public static SupportKind<?> of(Draft support) {
        return (SupportKind<?>) Kinds.of(PartType.named(support.type()));
    }

    public final Listing listing() {
        return listing;
    }

    /** Whether it is a pair that travels with the nut. */
    public final boolean slides() {
        return SupportPair.class.isAssignableFrom(view());
    }

    /** Whether the turning screw moves it, so that it is of no use under a rotating nut. */
    public boolean isDrivenByScrew() {
        return false;
    }

    /** The attributes that say where it is as the nut travels. */
    public abstract List<AttributeKey<? super P, Double>> dimensions();

    /** The one of those that a search varies, and that dragging it changes. */
    public final Optional<AttributeKey<? super P, Double>> freeDimension() {
        return dimensions().stream().findFirst();
    }

    /** What stands before that dimension's figure: "rod of". */
    public String freeDimensionWords() {
        return "";
    }

    /** The least that the free dimension of this support can be, in mm. */
    public double least(Draft support) {
        return 1;
    }

    /** The free figure of the support with this number, from 1, that spreads so many evenly. */
    public abstract double even(int number, int count, Between ends);

    /** A new support, with every figure that its rules need. */
    public abstract Draft draft(SupportSizes sizes, int number, double free, Between ends);

    /** From the nut's centre to the far face of what it pushes ahead at an end of the stroke, in mm. */
    public abstract double reach(SupportSizes sizes, int count);

    /** So many of them in a sentence: "a pair of rod supports". */
    public String counted(int count) {
        return (count == 1 ? "a pair of " : count + " pairs of ") + Message.inSentence(label);
    }

    /** The one that the palette adds to those that are there. */
    abstract Draft starter(Site site, SupportSizes sizes, Between ends);

    @Override
    public final List<Tool> tools() {
        return tool(label, Tool.Group.SUPPORTS, Axis.SUPPORTS, site -> {
            Lengths lengths = site.lengths();
            double body = Math.max(lengths.nut(), Sizes.positive(site.axis().optionalCarriage(), Carriage.LENGTH, 0));
            double speed = Math.min(Duties.topSpeed(site.axis().draft()), lengths.screw());
            SupportSizes sizes = new SupportSizes(Math.ceil(site.diameter()), body, body, speed, 0);
            return starter(site, sizes, new Between(Bounds.left(site.axis()), Bounds.right(site.axis())));
        });
    }

    @Override
    public final List<AttributeKey<? super P, ?>> designers() {
        return List.copyOf(dimensions());
    }

    @Override
    protected final List<AttributeKey<? super P, Double>> alongAxis() {
        List<AttributeKey<? super P, Double>> all = new ArrayList<>(dimensions());
        all.add(Support.WIDTH);
        return all;
    }

    /** Those of its dimensions that a support has. */
    public final List<Figure> figures(Support support) {
        P own = view().cast(support);
        return dimensions().stream()
                .filter(key -> key.isSet(own))
                .map(key -> key.figure(own))
                .toList();
    }

    @Override
    protected final String captionOf(P support) {
        return label;
    }

    @Override
    public final String toString() {
        return listing.id();
    }
}
