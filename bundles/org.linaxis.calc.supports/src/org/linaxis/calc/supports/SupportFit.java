package org.linaxis.calc.supports;

import java.util.List;
import java.util.Set;
import org.linaxis.calc.common.Wall;
import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.layout.Layout;
import org.linaxis.engine.Aspect;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.ClutchSupportPair;
import org.linaxis.engine.parts.HalfSpeedSupportPair;
import org.linaxis.engine.parts.Nut;
import org.linaxis.engine.parts.StationarySupport;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.parts.SupportPair;
import org.linaxis.kinds.supports.PairKind;

/** Whether the supports clear the nut, the bearings and one another, and what stroke the sliding ones cost. */
public final class SupportFit implements Calculation {
    static final Rule RULE = new Rule(
            "support-fit",
            "Room for the supports",
            "Every support clears the nut, the bearings and the other supports over the whole stroke.",
            Verdict.ERROR);

    /** In mm. */
    private static final double ROUNDING = 1e-6;

    @Override
    public Declaration declaration() {
        return Declaration.of("supports.fit")
                .yielding("supports.strokeCost", "supports.maxStroke")
                .checking(Set.of(Aspect.LENGTH, Aspect.FIXITY, Aspect.SUPPORTS), RULE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return !Axis.of(axis).supports().isEmpty();
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        Figure stroke = axis.stroke().with("", axis.strokeStart());
        Layout layout = Shafts.outline(axis);
        List<Support> supports = axis.supports();
        Nut nut = axis.nut();
        // An unknown size is taken as nothing: that can prove a collision, but never a fit.
        Wall left = Wall.toward(axis, -1);
        Wall right = Wall.toward(axis, 1);
        Room room = new Room(
                layout,
                i -> supports.get(i).optionalWidth().map(Figure::value).orElse(0.0),
                nut.optionalLength().map(Figure::value).orElse(0.0),
                left.depth(),
                right.depth());
        if (supports.stream().anyMatch(SupportPair.class::isInstance)) {
            context.attempt(() -> publishCost(context, left, right));
        }
        for (Numbered<Support> support : Numbered.all(axis, Support.class)) {
            context.check(
                    RULE,
                    support.part(),
                    () -> fit(axis, support.part(), room.closest(support.index()))
                            .basedOn(stroke)
                            .basedOn(left.face())
                            .basedOn(right.face()));
        }
    }

    private static Finding fit(Axis axis, Support support, Room.Approach approach) {
        String other =
                switch (approach.other()) {
                    case Room.NUT -> "the nut";
                    case Room.END -> "the bearing or end of the screw";
                    default ->
                        Message.inSentence(axis.supports().get(approach.other()).label());
                };
        Message where = Message.of(" with the carriage at {}", Quantity.of(approach.nut(), "mm"));
        if (approach.spare() < -ROUNDING) {
            return Finding.of(
                            RULE,
                            support,
                            Verdict.ERROR,
                            Message.of(
                                    "{} runs {} into {}{}; its centre must stay {}{}",
                                    support,
                                    Quantity.of(-approach.spare(), "mm"),
                                    other,
                                    where,
                                    Quantity.of(approach.needed(), "mm"),
                                    approach.other() == Room.END ? " away." : " from the other's."))
                    .causedBy(
                            approach.other() == Room.NUT ? "nut" : approach.other() == Room.END ? "end" : "support",
                            -approach.spare(),
                            approach.nut(),
                            approach.needed())
                    .remedy(wayOut(support, approach))
                    .basedOn(Figure.of("Overlap", -approach.spare(), "mm")
                            .on(support)
                            .at(approach.nut()));
        }
        Figure spare = Figure.of("Least room", Math.max(0, approach.spare()), "mm")
                .with("", axis.nut().length());
        for (Support each : axis.supports()) {
            spare = spare.with("", each.width());
        }
        return Finding.of(
                        RULE,
                        support,
                        Verdict.PASS,
                        Message.of("{} fits: it comes within {} of {}{}.", support, spare, other, where))
                .basedOn(spare.on(support).at(approach.nut()));
    }

    private static Message wayOut(Support support, Room.Approach approach) {
        if (approach.other() == Room.END) {
            return Message.of(
                    support instanceof StationarySupport
                            ? "Move it between the bearings."
                            : "Shorten the stroke at that end, lengthen the screw, or take a narrower support with a smaller gap.");
        }
        if (approach.other() != Room.NUT) {
            return Message.of(
                    "Nest the pairs, each at least a width outside the one before, and keep stationary supports out of their way.");
        }
        if (!(support instanceof SupportPair pair)) {
            return Message.of("Make its clearance at least {}.", Quantity.of(approach.needed(), "mm"));
        }
        if (PairKind.of(pair).gap().isPresent()) {
            return Message.of("Make its gap {} greater.", Quantity.of(-approach.spare(), "mm"));
        }
        return pair instanceof ClutchSupportPair
                ? Message.of("Move its stops outward, make its offset greater, or shorten the stroke.")
                : Message.of("Shorten the stroke at that end by {}.", Quantity.of(-2 * approach.spare(), "mm"));
    }

    private static void publishCost(Context context, Wall left, Wall right) {
        Axis axis = Axis.of(context);
        Figure nut = axis.nut().length();
        double need = (roomAtOneEnd(axis, nut.value(), left) + roomAtOneEnd(axis, nut.value(), right)) / 2;
        Figure room = Figure.of("Mean room that the supports need at an end", need, "mm")
                .with("", nut);
        for (Numbered<SupportPair> pair : Numbered.all(axis, SupportPair.class)) {
            room = room.with("", pair.part().width());
        }
        Figure cost = context.publish(
                Figure.of("supports.strokeCost", "Stroke that the supports cost", 2 * room.value(), "mm")
                        .formula("2·r")
                        .with("r", room)
                        .method("The supports pushed together between the nut and each bearing")
                        .on(axis));
        Figure length = Figure.of(
                        "Length that the nut can run on",
                        right.face().value() - left.face().value(),
                        "mm")
                .formula("xr − xl")
                .with("xr", right.face())
                .with("xl", left.face());
        context.publish(Figure.of(
                        "supports.maxStroke",
                        "Longest stroke with the supports",
                        Math.max(0, length.value() - nut.value() - cost.value()),
                        "mm")
                .formula("max(0, l − ln − c)")
                .with("l", length)
                .with("ln", nut)
                .with("c", cost)
                .method("Up to the bearings' faces")
                .on(axis));
    }

    /** From the nut's face to the wall, with the supports pushed together. */
    private static double roomAtOneEnd(Axis axis, double nutLength, Wall wall) {
        double stacked = 0;
        double room = 0;
        for (SupportPair pair : axis.supports(SupportPair.class)) {
            double width = pair.width().value();
            stacked += width;
            if (pair instanceof HalfSpeedSupportPair) {
                // It is as far from the bearing's centre as from the nut's, and must clear both.
                room = Math.max(room, width + Math.abs(nutLength / 2 - wall.depth()));
            } else if (PairKind.of(pair).gap().isPresent()) {
                room = Math.max(room, PairKind.of(pair).gap(pair).orElseThrow().value() + (width - nutLength) / 2);
            }
        }
        return Math.max(stacked, room);
    }
}
