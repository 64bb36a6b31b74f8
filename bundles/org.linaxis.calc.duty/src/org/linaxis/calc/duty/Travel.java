package org.linaxis.calc.duty;

import java.util.List;
import java.util.Set;
import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Move;
import org.linaxis.engine.parts.Step;

/** Whether a motion profile can be run, and run again. */
public final class Travel implements Calculation {
    static final Rule IN_STROKE = new Rule(
            "moves-in-stroke", "Moves within the stroke", "Every move stays inside the stroke.", Verdict.ERROR);
    static final Rule CLOSES =
            new Rule("cycle-closes", "Closed cycle", "A motion profile ends where it began.", Verdict.WARNING);

    /** In mm; lets three moves of 33.333 undo one of 100. */
    private static final double SAME_PLACE = 0.01;

    @Override
    public Declaration declaration() {
        return Declaration.of("duty.travel").checking(Set.of(), IN_STROKE, CLOSES);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Axis.of(axis).duty() instanceof MotionProfile;
    }

    @Override
    public void run(Context context) {
        MotionProfile profile = (MotionProfile) Axis.of(context).duty();
        List<Step> steps = profile.steps();
        if (steps.isEmpty()) {
            throw MissingInput.of(profile, MotionProfile.STEPS);
        }
        List<Move> moves = profile.steps(Move.class);
        context.check(
                IN_STROKE,
                profile,
                () -> inStroke(profile, moves, Axis.of(context).stroke()));
        context.check(CLOSES, profile, () -> closes(profile, moves));
    }

    /** In mm, from where the cycle begins to where it ends. */
    static double net(List<Move> moves) {
        return moves.stream().mapToDouble(move -> move.distance().value()).sum();
    }

    private static Finding inStroke(MotionProfile profile, List<Move> moves, Figure stroke) {
        double travel = profile.startOffset().value();
        double worst = travel - stroke.value();
        String end = "end";
        Part culprit = profile;
        for (Move move : moves) {
            travel += move.distance().value();
            double beyond = Math.max(-travel, travel - stroke.value());
            if (beyond > worst) {
                worst = beyond;
                end = travel < 0 ? "start" : "end";
                culprit = move;
            }
        }
        if (worst <= SAME_PLACE) {
            return Finding.of(
                            IN_STROKE,
                            profile,
                            Verdict.PASS,
                            Message.of("{} stays inside the stroke of {}.", profile, stroke))
                    .basedOn(stroke);
        }
        Figure overrun = Figure.of("Travel beyond the stroke", worst, "mm").with("s", stroke);
        return Finding.atMost(IN_STROKE, culprit, overrun, Inputs.constant("Travel allowed beyond the stroke", 0, "mm"))
                .saying(Message.of(
                        "{} takes the nut {} past the {} of the stroke of {}.", culprit, overrun, end, stroke))
                .remedy("Shorten the move, change the profile's start offset or lengthen the stroke.");
    }

    private static Finding closes(MotionProfile profile, List<Move> moves) {
        double net = net(moves);
        if (Math.abs(net) <= SAME_PLACE) {
            return Finding.of(CLOSES, profile, Verdict.PASS, profile.label() + " ends where it begins.");
        }
        return Finding.of(
                        CLOSES,
                        profile,
                        Verdict.WARNING,
                        Message.of(
                                "{} ends {} from where it begins, so life and RMS torque leave out the way back.",
                                profile,
                                Quantity.of(Math.abs(net), "mm")))
                .causedBy("open", Math.abs(net))
                .remedy(Message.of("Add a move of {}.", Quantity.of(-net, "mm")));
    }
}
