package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.NutMaterial;
import org.linaxis.engine.parts.SlidingNut;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.Guesses;

/** The nut of a trapezoidal screw. */
public final class SlidingNutKind extends NutKind<SlidingNut> {
    public SlidingNutKind() {
        super(SlidingNut.class);
    }

    /** A bronze nut for a screw of this diameter in mm, without the figures that only its maker knows. */
    public static Draft typical(double diameter) {
        return withBody(withMaterial(Draft.of(SlidingNut.class)), diameter);
    }

    /** The nut with a guess of its material, unless that or its friction is known. */
    public static Draft withMaterial(Draft nut) {
        return nut.has(SlidingNut.FRICTION) ? nut : Drafts.guess(nut, SlidingNut.MATERIAL, NutMaterial.BRONZE);
    }

    /** The typical nut with guesses of those figures too, so that every rule can run. */
    public static Draft rated(double diameter) {
        return typical(diameter)
                .assuming(SlidingNut.PERMISSIBLE_PRESSURE, 10)
                .assuming(SlidingNut.PERMISSIBLE_PV, 1)
                .assuming(SlidingNut.HEAT_DISSIPATION, Guesses.figure(diameter * diameter / 15))
                .assuming(SlidingNut.WEAR_FACTOR, 1e-7)
                .assuming(SlidingNut.PERMISSIBLE_WEAR, 0.5);
    }

    @Override
    public List<AttributeKey<? super SlidingNut, ?>> designers() {
        return List.of(Nut.RESTRAINT, SlidingNut.LUBRICATED, SlidingNut.COLLAR_DIAMETER, SlidingNut.COLLAR_FRICTION);
    }

    @Override
    protected Message detailOf(SlidingNut nut) {
        return nut.hasMaterial() ? Message.of("{}", nut.materialFigure()) : Message.NONE;
    }

    @Override
    public List<AttributeKey<? super SlidingNut, ?>> ordering() {
        return List.of(SlidingNut.MATERIAL, Nut.LENGTH);
    }
}
