package org.linaxis.calc.bearings;

import org.linaxis.calc.common.Wall;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Nut;

/** Whether the nut's body clears the bearings and stays on the screw at both ends of the stroke. */
public final class NutClearance implements Calculation {
    static final Rule RULE = new Rule(
            "nut-clearance",
            "Room for the nut",
            "The nut clears the bearings and stays on the screw at both ends of the stroke.",
            Verdict.ERROR);

    /** In mm. */
    private static final double ROUNDING = 1e-6;

    @Override
    public Declaration declaration() {
        return Declaration.of("bearings.nutClearance").checking(RULE);
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        Nut nut = axis.nut();
        Figure left = clearance(axis, -1);
        Figure right = clearance(axis, 1);
        boolean atLeft = left.value() <= right.value();
        Figure least = atLeft ? left : right;
        boolean bearing = Wall.toward(axis, atLeft ? -1 : 1).part() instanceof Bearing;
        String end = atLeft ? "start" : "end";
        String wall = "the " + (bearing ? "bearing" : "end of the screw") + " at the " + end + " of the stroke.";
        Message distance = Message.of("{}", Quantity.of(Math.abs(least.value()), "mm"));
        Finding finding = least.value() >= -ROUNDING
                ? Finding.of(RULE, nut, Verdict.PASS, Message.of("{} stops {} short of {}", nut, distance, wall))
                : Finding.of(RULE, nut, Verdict.ERROR, Message.of("{} runs {} past {}", nut, distance, wall))
                        .causedBy("overrun", -least.value(), bearing ? "bearing" : "end", end);
        context.report(finding.basedOn(least)
                .basedOn(atLeft ? right : left)
                .remedy(Message.of("Shorten the stroke by {} at that end, or lengthen the screw.", distance)));
    }

    private static Figure clearance(Axis axis, int sign) {
        Figure length = axis.nut().length();
        Figure face = Wall.toward(axis, sign).face();
        Figure start = axis.strokeStart();
        Figure stroke = axis.stroke();
        double centre = start.value() + (sign < 0 ? 0 : stroke.value());
        Figure clearance = Figure.of(
                        "Clearance at the " + (sign < 0 ? "left" : "right") + " end",
                        sign * (face.value() - centre) - length.value() / 2,
                        "mm")
                .formula(sign < 0 ? "x0 − xf − ln/2" : "xf − x0 − s − ln/2")
                .with("x0", start)
                .with("xf", face)
                .with("ln", length)
                .at(centre);
        return sign < 0 ? clearance : clearance.with("s", stroke);
    }
}
