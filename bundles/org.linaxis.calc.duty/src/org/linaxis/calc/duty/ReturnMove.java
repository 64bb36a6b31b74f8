package org.linaxis.calc.duty;

import java.util.List;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Fix;
import org.linaxis.engine.FixProvider;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Results;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Move;

/** Closes an open cycle with a move back, run like the last one. */
public final class ReturnMove implements FixProvider {
    @Override
    public List<Fix> propose(Finding finding, Results results) {
        if (!finding.rule().equals(Travel.CLOSES) || !finding.verdict().isFailure()) {
            return List.of();
        }
        MotionProfile profile = (MotionProfile) finding.part();
        List<Move> moves = profile.steps(Move.class);
        Move last = moves.get(moves.size() - 1);
        if (!last.hasSpeed() || !last.hasAcceleration()) {
            return List.of();
        }
        double distance = -Travel.net(moves);
        Draft back = Draft.of(Move.class)
                .with(Element.NAME, "Return")
                .with(Move.DISTANCE, distance)
                .with(Move.SPEED, last.speed().value())
                .with(Move.ACCELERATION, last.acceleration().value());
        return List.of(new Fix(
                Message.of("Add a return move of {}", Quantity.of(distance, "mm")),
                List.of(Edit.add(profile, MotionProfile.STEPS, back))));
    }
}
