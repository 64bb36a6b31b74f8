package org.linaxis.calc.leadscrew;

import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.NutMaterial;
import org.linaxis.engine.parts.SlidingNut;
import org.linaxis.engine.parts.TrapezoidalScrew;

/** A calculation for trapezoidal screws alone. */
abstract class LeadScrewCalculation implements Calculation {
    static final String LEAD_ANGLE = "thread.leadAngle";

    @Override
    public boolean appliesTo(Part axis) {
        return Screws.maySlide(Axis.of(axis));
    }

    static TrapezoidalScrew screw(Context context) {
        return (TrapezoidalScrew) Axis.of(context).screw();
    }

    static SlidingNut nut(Context context) {
        return (SlidingNut) Axis.of(context).nut();
    }

    static boolean isPlastic(SlidingNut nut) {
        return nut.hasMaterial() && nut.material() == NutMaterial.PLASTIC;
    }
}
