package org.linaxis.calc.bearings;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Phases;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Aspect;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.RollingElement;
import org.linaxis.mechanics.contact.Fatigue;

/** Life, static safety and speed of each end bearing. */
public final class EndBearings implements Calculation {
    static final Limit SAFETY = Limit.safety(
            "bearing.staticSafety", "Static safety of an end bearing", 2, "Assumed, as for the ball screw");
    static final Rule LIFE = new Rule(
            "bearing-life",
            "Bearing life",
            Message.of("Each locating bearing reaches the required life of {}.", Limit.REQUIRED_LIFE),
            Verdict.ERROR);
    static final Rule STATIC = new Rule(
            "bearing-static-safety",
            "Bearing static safety",
            Message.of("Each locating bearing's static rating is at least {} times its greatest load.", SAFETY),
            Verdict.ERROR);
    static final Rule SPEED =
            new Rule("bearing-speed", "Bearing speed", "No end bearing turns above its limiting speed.", Verdict.ERROR);

    private static final String LOAD_METHOD =
            "The whole force on the more loaded row, with preload, the screw's weight and the worse of the warm and the cold screw";

    @Override
    public Declaration declaration() {
        return Declaration.of("bearings.endBearings")
                .needing(Phases.ID, Ids.MEAN_SPEED, Ids.MAX_SPEED, Ids.SCREW_MASS, ThermalForce.WARM, ThermalForce.COLD)
                .yielding("bearing.*")
                .checking(Set.of(Aspect.THREAD, Aspect.LENGTH, Aspect.BEARINGS), LIFE, STATIC, SPEED)
                .limitedBy(Limit.REQUIRED_LIFE, SAFETY);
    }

    @Override
    public void run(Context context) {
        List<Bearing> bearings = Axis.of(context).bearings();
        if (bearings.isEmpty()) {
            throw MissingInput.of(Axis.of(context), Axis.BEARINGS);
        }
        for (int i = 0; i < bearings.size(); i++) {
            Bearing bearing = bearings.get(i);
            String prefix = "bearing." + (i + 1) + ".";
            context.check(
                    LIFE,
                    bearing,
                    () -> exempt(context, LIFE, bearing).orElseGet(() -> life(context, bearing, prefix)));
            context.check(
                    STATIC,
                    bearing,
                    () -> exempt(context, STATIC, bearing).orElseGet(() -> safety(context, bearing, prefix)));
            context.check(
                    SPEED, bearing, () -> exempt(context, SPEED, bearing).orElseGet(() -> speed(context, bearing)));
        }
    }

    private static Optional<Finding> exempt(Context context, Rule rule, Bearing bearing) {
        if (!rule.equals(STATIC) && Screws.nutRotates(Axis.of(context))) {
            return Optional.of(notApplicable(
                    rule, bearing, " does not turn, since the nut does. The nut's own bearing is not checked."));
        }
        if (!rule.equals(SPEED) && !bearing.locating()) {
            return Optional.of(notApplicable(
                    rule, bearing, " takes no axial force. Hold its radial force against the maker's radial rating."));
        }
        return Optional.empty();
    }

    private static Finding notApplicable(Rule rule, Bearing bearing, String reason) {
        return Finding.of(rule, bearing, Verdict.NOT_APPLICABLE, bearing.label() + reason);
    }

    private static Finding life(Context context, Bearing bearing, String prefix) {
        Phases phases = Phases.of(context);
        BearingLoad load = BearingLoad.of(context, bearing);
        boolean rollers = bearing.rollingElement() == RollingElement.ROLLER;
        Figure exponent =
                Figure.of("Life exponent", rollers ? 10.0 / 3 : 3, "").with("elements", bearing.rollingElementFigure());
        Figure mean = context.publish(load.explain(Figure.of(
                        prefix + "load", "Equivalent load", phases.equivalentLoad(load::under, exponent.value()), "N"))
                .formula("(Σ(F^p·|n|·q) / Σ(|n|·q))^(1/p)")
                .with("p", exponent)
                .with("phases", phases.table().summary())
                .method(LOAD_METHOD)
                .on(bearing));
        if (mean.value() == 0) {
            return notApplicable(LIFE, bearing, " never turns under load, so it does not fatigue.");
        }
        Figure rating = bearing.dynamicRating();
        Figure shocks = Axis.of(context).loadFactor();
        Figure speed = context.value(Ids.MEAN_SPEED);
        Figure reliability = Inputs.reliabilityFactor(Axis.of(context));
        double revolutions =
                reliability.value() * Fatigue.life(rating.value(), shocks.value() * mean.value(), exponent.value());
        Figure life = context.publish(Figure.of(prefix + "life", "Life", revolutions / (60 * speed.value()), "h")
                .formula("fr·(Ca / (fw·P))^p·1e6 / (60·nm)")
                .with("fr", reliability)
                .with("Ca", rating)
                .with("fw", shocks)
                .with("P", mean)
                .with("p", exponent)
                .with("nm", speed)
                .method("The rating life under axial load, at the axis's reliability")
                .note(
                        bearing.hasPreload()
                                ? ""
                                : "Without the bearing's own preload, which decides the life under light loads: enter the maker's.")
                .on(bearing));
        Figure required = context.limit(Limit.REQUIRED_LIFE);
        Finding finding = Finding.atLeast(LIFE, bearing, life, required);
        return withRemedy(
                finding,
                load,
                "dynamic",
                rating.value() * Math.pow(required.value() / life.value(), 1 / exponent.value()));
    }

    private static Finding safety(Context context, Bearing bearing, String prefix) {
        Phases phases = Phases.of(context);
        BearingLoad load = BearingLoad.of(context, bearing);
        Figure force = phases.table().figure(phases.greatest(i -> load.under(phases.force(i))), "force");
        Figure greatest = context.publish(load.under(prefix + "maxLoad", "Greatest axial load", force)
                .method(LOAD_METHOD)
                .on(bearing));
        if (greatest.value() == 0) {
            return notApplicable(STATIC, bearing, " carries no axial load.");
        }
        Figure rating = bearing.staticRating();
        Figure safety = context.publish(
                Figure.of(prefix + "staticSafety", "Static safety", rating.value() / greatest.value(), "")
                        .formula("C0a / Fmax")
                        .with("C0a", rating)
                        .with("Fmax", greatest)
                        .method("The axial static rating over the greatest axial load")
                        .on(bearing));
        Figure least = context.limit(SAFETY);
        return withRemedy(
                Finding.atLeast(STATIC, bearing, safety, least), load, "static", least.value() * greatest.value());
    }

    private static Finding withRemedy(Finding finding, BearingLoad load, String rating, double needed) {
        if (finding.verdict() == Verdict.PASS) {
            return finding;
        }
        double locked =
                Math.max(Math.abs(load.warm().value()), Math.abs(load.cold().value()));
        return finding.remedy(Message.of(
                "Take a bearing with a {} rating of at least {}{}",
                rating,
                Quantity.of(Math.ceil(needed), "N"),
                locked == 0
                        ? Message.of(".")
                        : Message.of(
                                ". Heat and pre-tension make {} of its load: cool the screw, change the pre-tension or let one"
                                        + " bearing float.",
                                Quantity.of(locked, "N"))));
    }

    private static Finding speed(Context context, Bearing bearing) {
        return Finding.atMost(SPEED, bearing, context.value(Ids.MAX_SPEED), bearing.limitingSpeed())
                .remedy("Take a longer lead, or a bearing or a lubricant for higher speeds.");
    }
}
