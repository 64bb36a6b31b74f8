package org.linaxis.kinds.parts;

import java.util.List;
import java.util.stream.Stream;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.PreloadMethod;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.Contradictions;
import org.linaxis.kinds.Guesses;
import org.linaxis.kinds.Stock;
import org.linaxis.kinds.Tool;

/** A ball nut. */
public final class BallNutKind extends NutKind<BallNut> {
    public BallNutKind() {
        super(BallNut.class);
    }

    /** A nut of four turns without preload, for a screw of this diameter in mm. */
    public static Draft typical(double diameter) {
        return withBody(
                Draft.of(BallNut.class)
                        .assuming(BallNut.LOADED_TURNS, 4)
                        .assuming(Nut.LENGTH, Guesses.size(3 * diameter)),
                diameter);
    }

    static Draft listedWith(Draft screw, double diameter, Stock stock) {
        Draft nut = stock.entries().stream()
                .filter(entry -> Stock.of(entry, BallScrew.class)
                        .anyMatch(listed -> Stream.of(Screw.NOMINAL_DIAMETER, Screw.LEAD, Screw.ROOT_DIAMETER)
                                .allMatch(key -> Drafts.number(listed, key) == Drafts.number(screw, key))))
                .flatMap(entry -> Stock.of(entry, BallNut.class))
                .findFirst()
                .orElse(Draft.of(BallNut.class));
        return Guesses.completed(nut, typical(diameter));
    }

    /** Whether a part is a ball nut with a preload or a method for one. */
    public static boolean isPreloaded(Draft nut) {
        return nut.is(BallNut.class)
                && (nut.get(BallNut.PRELOAD_METHOD).orElse(PreloadMethod.NONE) != PreloadMethod.NONE
                        || Drafts.number(nut, BallNut.PRELOAD) > 0);
    }

    /** The palette's one nut is of the kind that the screw takes. */
    @Override
    public List<Tool> tools() {
        return List.of(new Tool(
                "Nut",
                PartType.of(Nut.class).help(),
                Tool.Group.SCREW,
                Nut.class,
                Axis.NUT,
                site -> forScrew(
                        site.axis().optionalScrew().map(Part::draft).orElse(Draft.of(BallScrew.class)),
                        site.diameter(),
                        site.stock())));
    }

    @Override
    protected Message detailOf(BallNut nut) {
        return Message.of(nut.preloadMethod() == PreloadMethod.NONE ? "no preload" : "preloaded");
    }

    @Override
    protected void contradictions(BallNut nut, Contradictions found) {
        super.contradictions(nut, found);
        if (nut.hasPreloadMethod()
                && nut.preloadMethod() == PreloadMethod.NONE
                && Drafts.number(nut.draft(), BallNut.PRELOAD) > 0) {
            found.refuse(nut, BallNut.PRELOAD, "needs a preload method other than none");
        }
    }

    @Override
    public List<AttributeKey<? super BallNut, ?>> ordering() {
        return List.of(BallNut.LOADED_TURNS, BallNut.PRELOAD_METHOD, BallNut.PRELOAD, BallNut.DYNAMIC_RATING);
    }
}
