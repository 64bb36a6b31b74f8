package org.linaxis.kinds.parts;

import java.util.List;
import java.util.Set;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.Contradictions;
import org.linaxis.kinds.Guesses;
import org.linaxis.kinds.Stock;

/** A ball screw. */
public final class BallScrewKind extends ScrewKind<BallScrew> {
    /** The tolerance class of a screw that states none. */
    public static final int USUAL_CLASS = 5;

    private static final Set<Double> TOLERANCE_CLASSES = Set.of(0.0, 1.0, 3.0, 5.0, 7.0, 10.0);

    public BallScrewKind() {
        super(BallScrew.class);
    }

    /** A screw in the usual proportions to its diameter and lead, in mm. */
    public static Draft typical(double diameter, double lead) {
        double ball = Math.min(0.15 * diameter, 0.635 * lead);
        double pitch = diameter + ball / 6;
        return Draft.of(BallScrew.class)
                .assuming(Screw.NOMINAL_DIAMETER, diameter)
                .assuming(Screw.LEAD, lead)
                .assuming(BallScrew.BALL_DIAMETER, Guesses.figure(ball))
                .assuming(Screw.PITCH_DIAMETER, Guesses.figure(pitch))
                .assuming(Screw.ROOT_DIAMETER, Guesses.figure(pitch - 1.03 * ball))
                .assuming(BallScrew.TOLERANCE_CLASS, USUAL_CLASS);
    }

    @Override
    Draft near(double diameter, Stock stock) {
        double lead = Guesses.size(0.4 * diameter);
        return listed(diameter, 0.4 * diameter, stock)
                .map(screw -> Drafts.guess(screw, BallScrew.TOLERANCE_CLASS, USUAL_CLASS))
                .orElseGet(() -> typical(diameter, lead));
    }

    @Override
    protected void contradictions(BallScrew screw, Contradictions found) {
        super.contradictions(screw, found);
        found.below(
                screw,
                BallScrew.BALL_DIAMETER,
                screw.hasPitchDiameter() ? Screw.PITCH_DIAMETER : Screw.NOMINAL_DIAMETER);
        if (screw.hasToleranceClass()
                && !TOLERANCE_CLASSES.contains(screw.toleranceClass().value())) {
            found.refuse(screw, BallScrew.TOLERANCE_CLASS, "must be 0, 1, 3, 5, 7 or 10");
        }
    }

    @Override
    public List<AttributeKey<? super BallScrew, ?>> ordering() {
        return List.of(
                Screw.NOMINAL_DIAMETER, Screw.LEAD, Screw.LENGTH, Screw.BORE_DIAMETER, BallScrew.TOLERANCE_CLASS);
    }
}
