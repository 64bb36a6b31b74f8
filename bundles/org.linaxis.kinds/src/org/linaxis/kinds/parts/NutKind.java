package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.Contradictions;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Stock;

/** What the kinds of nut share. */
public abstract class NutKind<P extends Nut> extends PartKind<P> {
    /** The body of a nut of which nothing is known, in diameters of its screw. */
    public static final double LENGTH = 2;

    private static final double OUTER_DIAMETER = 1.8;

    NutKind(Class<P> view) {
        super(view);
    }

    /** The nut with guesses for the sizes that it lacks, on a screw of this diameter. */
    public static Draft withBody(Draft nut, double diameter) {
        return Drafts.guess(
                Drafts.guess(nut, Nut.LENGTH, Math.ceil(LENGTH * diameter)),
                Nut.OUTER_DIAMETER,
                Math.ceil(OUTER_DIAMETER * diameter));
    }

    /** The nut that is listed with a screw, or one that could run on it. */
    public static Draft forScrew(Draft screw, double diameter, Stock stock) {
        return screw.is(BallScrew.class)
                ? BallNutKind.listedWith(screw, diameter, stock)
                : SlidingNutKind.typical(diameter);
    }

    @Override
    public List<AttributeKey<? super P, ?>> designers() {
        return List.of(Nut.RESTRAINT);
    }

    @Override
    protected Message mainFigureOf(P nut) {
        return shown("{}", nut, Nut.LENGTH);
    }

    @Override
    protected void contradictions(P nut, Contradictions found) {
        found.axis().optionalScrew().ifPresent(screw -> {
            if (screw instanceof BallScrew != nut instanceof BallNut) {
                found.refuse(
                        nut,
                        "",
                        Message.of(
                                "a {} does not run on a {}",
                                Message.inSentence(PartType.of(nut).label()),
                                Message.inSentence(PartType.of(screw).label())));
            }
            if (Drafts.number(nut.draft(), Nut.OUTER_DIAMETER)
                    <= Drafts.number(screw.draft(), Screw.NOMINAL_DIAMETER)) {
                found.refuse(
                        nut,
                        Nut.OUTER_DIAMETER,
                        "must be more than {}",
                        Contradictions.stated(screw, Screw.NOMINAL_DIAMETER));
            }
        });
    }

    @Override
    protected List<AttributeKey<? super P, Double>> alongAxis() {
        return List.of(Nut.LENGTH);
    }
}
