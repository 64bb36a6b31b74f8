package org.linaxis.calc.supports;

import java.util.List;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.parts.SupportPair;
import org.linaxis.kinds.supports.SupportKind;

/** The grooves of a passive sliding support, in which balls of half the screw's ball diameter carry the thread. */
public final class BallGrooves implements Calculation {
    static final Rule RULE = new Rule(
            "support-width",
            "Width of a sliding support",
            "A passive sliding support is wide enough for the ball grooves that its load needs.",
            Verdict.WARNING);

    private static final double CONFORMITY = 0.55;
    private static final double COS_45 = Math.sqrt(0.5);

    @Override
    public Declaration declaration() {
        return Declaration.of("supports.grooves")
                .needing("reaction.*")
                .yielding("supports.balls", "supports.grooveRating", "support.*")
                .checking(RULE);
    }

    @Override
    public boolean appliesTo(Part part) {
        Axis axis = Axis.of(part);
        return !passive(axis).isEmpty() && axis.screw() instanceof BallScrew;
    }

    private static List<Numbered<SupportPair>> passive(Axis axis) {
        return Numbered.all(axis, SupportPair.class).stream()
                .filter(pair ->
                        !pair.part().cradle() && !SupportKind.of(pair.part()).isDrivenByScrew())
                .toList();
    }

    @Override
    public void run(Context context) {
        BallScrew screw = (BallScrew) Axis.of(context).screw();
        Figure rating = grooveRating(context, screw);
        Figure lead = screw.lead();
        for (Numbered<SupportPair> pair : passive(Axis.of(context))) {
            context.check(RULE, pair.part(), () -> {
                Figure force = pair.reaction(context);
                Figure grooves = context.publish(pair.figure(
                                "grooves",
                                "Ball grooves",
                                Math.max(1, Math.ceil(force.value() / (2 * rating.value()))),
                                "")
                        .formula("max(1, ceil(F/(2·C)))")
                        .with("F", force)
                        .with("C", rating));
                Figure least =
                        context.publish(pair.figure("minWidth", "Least width", grooves.value() * lead.value() / 2, "mm")
                                .formula("ik·Ph/2")
                                .with("ik", grooves)
                                .with("Ph", lead));
                return Finding.atLeast(
                                RULE, pair.part(), Numbered.chosen(pair.part(), Support.WIDTH, "width", least), least)
                        .remedy("Make it wider, or share the load among more pairs.");
            });
        }
    }

    private static Figure grooveRating(Context context, BallScrew screw) {
        Figure nominal = screw.nominalDiameter();
        Figure ball = screw.ballDiameter();
        double d0 = nominal.value();
        double dw = ball.value();
        Figure balls = context.publish(
                Figure.of("supports.balls", "Balls in a support's groove", Math.floor(Math.PI * (d0 + dw) / dw), "")
                        .formula("floor(π·(d0 + Dw)/Dw)")
                        .with("d0", nominal)
                        .with("Dw", ball)
                        .method(Numbered.METHOD)
                        .on(Axis.of(context)));
        Figure across = Figure.of("Curvature across the groove", -2 / (CONFORMITY * dw), "1/mm")
                .formula("−2/(0.55·Dw)")
                .with("Dw", ball);
        Figure along = Figure.of("Curvature along the groove", COS_45 / ((d0 + dw) / 2 - COS_45 * dw / 4), "1/mm")
                .formula("cos(45°)/((d0 + Dw)/2 − cos(45°)·Dw/4)")
                .with("d0", nominal)
                .with("Dw", ball);
        Figure factor = Figure.of(
                        "Rating factor",
                        55.48 / (dw * Math.sqrt((4 / dw + across.value()) * (4 / dw + along.value()))),
                        "MPa")
                .formula("55.48/(Dw·sqrt((4/Dw + ρ1)·(4/Dw + ρ2)))")
                .with("Dw", ball)
                .with("ρ1", across)
                .with("ρ2", along);
        return context.publish(Figure.of(
                        "supports.grooveRating",
                        "Rating of a support's groove",
                        factor.value() * balls.value() * COS_45 * dw * dw / 4,
                        "N")
                .formula("k0·zk·sin(45°)·(Dw/2)²")
                .with("k0", factor)
                .with("zk", balls)
                .with("Dw", ball)
                .method(Numbered.METHOD)
                .on(Axis.of(context)));
    }
}
