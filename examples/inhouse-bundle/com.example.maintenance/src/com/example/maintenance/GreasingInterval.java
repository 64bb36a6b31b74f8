package com.example.maintenance;

import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Field;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Nut;

/** How long a nut runs between two greasings, which must not be less than the time between two services. */
public final class GreasingInterval implements Calculation {
    static final String INTERVAL = "example.greasing.interval";
    static final Rule RULE = new Rule(
            "example-greasing", "Greasing interval", "The nut needs no grease between two services.", Verdict.WARNING);
    static final Field TRAVEL = new Field(
            "Nut",
            "greaseTravel",
            "Travel on one filling",
            "km",
            "How far the nut runs on one filling of grease. Left unset, 100 km is assumed.");

    private static final Limit SERVICE =
            new Limit("example.service.interval", "Service interval", 500, "h", "Assumed for this example");
    private static final Figure USUAL_TRAVEL =
            Figure.of(TRAVEL.label(), 100, "km").origin(Figure.Origin.ASSUMED);

    @Override
    public Declaration declaration() {
        return Declaration.of("example.greasing")
                .needing("duty.meanSpeed")
                .yielding(INTERVAL)
                .checking(RULE)
                .limitedBy(SERVICE)
                .keeping(TRAVEL);
    }

    @Override
    public void run(Context context) {
        // Where the axis lacks one of these, the engine reports the rule as not checked and says what is missing.
        Nut nut = Axis.of(context).nut();
        Figure lead = Axis.of(context).screw().lead();
        Figure speed = context.value("duty.meanSpeed");
        if (speed.value() == 0) {
            context.report(Finding.of(RULE, nut, Verdict.NOT_APPLICABLE, nut.label() + " never moves."));
            return;
        }
        Figure travel = context.text(nut, TRAVEL).isPresent() ? context.figure(nut, TRAVEL) : USUAL_TRAVEL;

        double hours = 1e6 * travel.value() / (60 * speed.value() * lead.value());
        Figure interval = context.publish(Figure.of(INTERVAL, "Greasing interval", hours, "h")
                .formula("10⁶·s / (60·nm·Ph)")
                .with("s", travel)
                .with("nm", speed)
                .with("Ph", lead)
                .method("Travel on one filling over the mean travel per hour")
                .on(nut));
        context.report(Finding.atLeast(RULE, nut, interval, context.limit(SERVICE))
                .remedy("Fit a cartridge lubricator, or service the axis more often."));
    }
}
