package org.linaxis.calc.leadscrew;

import org.linaxis.calc.common.Ids;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.SlidingNut;
import org.linaxis.engine.parts.TrapezoidalScrew;

/** Whether the thread holds a load by itself, and whether that may be relied on. A collar is not counted. */
public final class SelfLocking extends LeadScrewCalculation {
    private static final String STATIC = "thread.staticLocking";
    private static final String DYNAMIC = "thread.dynamicLocking";

    @Override
    public Declaration declaration() {
        return Declaration.of("leadscrew.selfLocking")
                .needing(LEAD_ANGLE, Friction.RUNNING_ANGLE, Friction.BREAKAWAY_ANGLE)
                .yielding(STATIC, DYNAMIC, Ids.SELF_LOCKING);
    }

    @Override
    public void run(Context context) {
        TrapezoidalScrew screw = screw(context);
        context.attempt(
                () -> {
                    context.publish(locks(context, STATIC, "Locks at rest", Friction.BREAKAWAY_ANGLE)
                            .on(screw));
                    context.publish(locks(context, DYNAMIC, "Locks when running", Friction.RUNNING_ANGLE)
                            .on(screw));
                },
                STATIC,
                DYNAMIC);
        context.publish(credit(context, screw)
                .method("Credited only to a single-start screw in a metal nut that locks both at rest and when running")
                .on(screw));
    }

    private static Figure flag(String id, String label, boolean holds) {
        return Figure.of(id, label, holds ? 1 : 0, "").shownAs(holds ? "yes" : "no");
    }

    private static Figure locks(Context context, String id, String label, String frictionAngle) {
        Figure lead = context.value(LEAD_ANGLE);
        Figure friction = context.value(frictionAngle);
        return flag(id, label, lead.value() < friction.value())
                .formula("λ < ρ")
                .with("λ", lead)
                .with("ρ", friction)
                .method("The thread as a wedge");
    }

    private static Figure credit(Context context, TrapezoidalScrew screw) {
        String label = "Self-locking credited";
        Figure never = flag(Ids.SELF_LOCKING, label, false).formula("0");
        if (screw.lead().value() > 1.5 * screw.pitch().value()) {
            return never.with("Ph", screw.lead())
                    .with("P", screw.pitch())
                    .note("A multi-start screw is never credited with locking.");
        }
        SlidingNut nut = nut(context);
        if (isPlastic(nut)) {
            return never.with("material", nut.materialFigure()).note("A plastic nut is never credited with locking.");
        }
        Figure resting = context.value(STATIC);
        Figure running = context.value(DYNAMIC);
        boolean locks = resting.value() > 0 && running.value() > 0;
        boolean weakerAtRest = context.value(Friction.BREAKAWAY_ANGLE).value()
                < context.value(Friction.RUNNING_ANGLE).value();
        Figure friction = context.value(weakerAtRest ? Friction.BREAKAWAY_ANGLE : Friction.RUNNING_ANGLE);
        Message angles =
                Message.of("Its lead angle is {} against a friction angle of {}", context.value(LEAD_ANGLE), friction);
        String outcome = locks
                ? "."
                : resting.value() > 0
                        ? ": it holds at rest, but does not stop once it runs."
                        : ", so the load drives it.";
        return flag(Ids.SELF_LOCKING, label, locks)
                .formula("ls·ld")
                .with("ls", resting)
                .with("ld", running)
                .with("material", Flank.material(nut))
                .note(Message.of("{}{}", angles, outcome));
    }
}
