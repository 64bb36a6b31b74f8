package org.linaxis.calc.ballscrew;

import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;

/** A calculation for ball screws alone. */
abstract class BallScrewCalculation implements Calculation {
    @Override
    public boolean appliesTo(Part axis) {
        return Screws.mayRoll(Axis.of(axis));
    }

    static BallScrew screw(Context context) {
        return (BallScrew) Axis.of(context).screw();
    }

    static BallNut nut(Context context) {
        return (BallNut) Axis.of(context).nut();
    }
}
