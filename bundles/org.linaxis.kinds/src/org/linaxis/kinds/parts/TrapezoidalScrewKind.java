package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.TrapezoidalScrew;
import org.linaxis.kinds.Contradictions;
import org.linaxis.kinds.Stock;

/** A trapezoidal screw. */
public final class TrapezoidalScrewKind extends ScrewKind<TrapezoidalScrew> {
    public TrapezoidalScrewKind() {
        super(TrapezoidalScrew.class);
    }

    /** A single-start screw in the usual proportions to its diameter, in mm. */
    public static Draft typical(double diameter) {
        double pitch = Math.max(4, Math.rint(diameter / 5));
        double flank = diameter - pitch / 2;
        return Draft.of(TrapezoidalScrew.class)
                .assuming(Screw.NOMINAL_DIAMETER, diameter)
                .assuming(Screw.LEAD, pitch)
                .assuming(TrapezoidalScrew.PITCH, pitch)
                .assuming(Screw.PITCH_DIAMETER, flank)
                .assuming(Screw.ROOT_DIAMETER, diameter - 1.25 * pitch)
                .assuming(TrapezoidalScrew.MIN_PITCH_DIAMETER, flank - 0.5)
                .assuming(TrapezoidalScrew.MAX_PITCH_DIAMETER, flank - 0.125);
    }

    @Override
    Draft near(double diameter, Stock stock) {
        return listed(diameter, 0.2 * diameter, stock).orElseGet(() -> typical(diameter));
    }

    @Override
    protected void contradictions(TrapezoidalScrew screw, Contradictions found) {
        super.contradictions(screw, found);
        found.below(screw, Screw.PITCH_DIAMETER, Screw.NOMINAL_DIAMETER);
        found.below(screw, TrapezoidalScrew.MIN_PITCH_DIAMETER, TrapezoidalScrew.MAX_PITCH_DIAMETER);
        if (screw.hasLead() && screw.hasPitch()) {
            double starts = screw.lead().value() / screw.pitch().value();
            if (starts < 0.5 || Math.abs(starts - Math.rint(starts)) > 1e-3) {
                found.refuse(
                        screw,
                        Screw.LEAD,
                        "must be a whole multiple of {}",
                        Contradictions.stated(screw, TrapezoidalScrew.PITCH));
            }
        }
    }

    @Override
    public List<AttributeKey<? super TrapezoidalScrew, ?>> ordering() {
        return List.of(Screw.NOMINAL_DIAMETER, Screw.LEAD, TrapezoidalScrew.PITCH, Screw.LENGTH, Screw.BORE_DIAMETER);
    }
}
