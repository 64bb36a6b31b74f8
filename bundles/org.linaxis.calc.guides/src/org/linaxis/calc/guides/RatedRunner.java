package org.linaxis.calc.guides;

import org.linaxis.calc.common.Inputs;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.parts.BallBushing;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.GuideShaft;
import org.linaxis.engine.parts.RailBlock;
import org.linaxis.engine.parts.RollingElement;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.engine.parts.Runner;

/** A rail block or ball bushing: how its loads add up, and what its ratings are worth where it runs. */
final class RatedRunner {
    /** From this hardness on, in HRC, a shaft gives a bushing its full rating. */
    private static final double FULL_HARDNESS = 58;

    /** Pairs of HRC and hardness factor. Those at 40 and 50 are PBC Linear's; straight lines between them are assumed. */
    private static final double[][] HARDNESS_FACTORS = {{40, 0.27}, {50, 0.53}, {FULL_HARDNESS, 1}};

    /** The contact factor that bushing makers give for two bushings mounted close together. */
    private static final double TANDEM_FACTOR = 0.81;

    private final Guide guide;
    private final Runner part;

    RatedRunner(Guide guide) {
        this.guide = guide;
        part = Guides.runner(guide);
    }

    Runner part() {
        return part;
    }

    boolean isBushing() {
        return part instanceof BallBushing;
    }

    /** The one force, in N, that stands for a block's forces and moments. */
    double equivalentLoad(Wrench load) {
        if (isBushing()) {
            requireNoMoment(load);
            return Math.hypot(load.fy(), load.fz());
        }
        return Math.abs(load.fy())
                + Math.abs(load.fz())
                + asForce(load.mx(), RailBlock.ROLL_RATING)
                + asForce(load.my(), RailBlock.PITCH_RATING)
                + asForce(load.mz(), RailBlock.YAW_RATING);
    }

    void requireNoMoment(Wrench load) {
        if (load.mx() != 0 || load.my() != 0 || load.mz() != 0) {
            throw MissingInput.at(part, "{} has to carry a moment, and a bushing has no rating for one.", part);
        }
    }

    private double asForce(double moment, AttributeKey<RailBlock, Double> rating) {
        return moment == 0
                ? 0
                : part.staticRating().value()
                        * Math.abs(moment)
                        / 1000
                        / rating.figure((RailBlock) part).value();
    }

    /** The equivalent load with its formula. */
    Figure equivalentLoad(String id, String label, Wrench load, Figure loads) {
        Figure figure = Figure.of(id, label, equivalentLoad(load), "N")
                .with("Fy", Figure.of("Lateral force on it", load.fy(), "N").with("", loads))
                .with(
                        "Fz",
                        Figure.of("Pressing force on it", 0 - load.fz(), "N").with("", loads))
                .formula(isBushing() ? "sqrt(Fy² + Fz²)" : "|Fy| + |Fz|");
        if (load.mx() != 0 || load.my() != 0 || load.mz() != 0) {
            figure = figure.with("C0", part.staticRating());
        }
        figure = withMoment(figure, load.mx(), "Roll", "x", RailBlock.ROLL_RATING);
        return withMoment(
                withMoment(figure, load.my(), "Pitch", "y", RailBlock.PITCH_RATING),
                load.mz(),
                "Yaw",
                "z",
                RailBlock.YAW_RATING);
    }

    private Figure withMoment(
            Figure load, double moment, String name, String axis, AttributeKey<RailBlock, Double> rating) {
        return moment == 0
                ? load
                : load.formula(load.formula() + " + C0·|M" + axis + "| / M0" + axis)
                        .with("M" + axis, Figure.of(name + " moment on it", moment / 1000, "N·m"))
                        .with("M0" + axis, rating.figure((RailBlock) part));
    }

    /** The exponent of the life equation. */
    Figure exponent() {
        boolean rollers = part.rollingElement() == RollingElement.ROLLER;
        Figure exponent = Figure.of("Life exponent", rollers ? 10.0 / 3 : 3, "");
        return isBushing() && !rollers ? exponent : exponent.with("", part.rollingElementFigure());
    }

    /** The maker's dynamic or static rating, less what a soft shaft and a tandem housing take from it. */
    Figure rating(AttributeKey<Runner, Double> key) {
        Figure rating = key.figure(part);
        if (!(guide instanceof RoundShaftGuide shafts)) {
            return rating;
        }
        Figure hardness = hardnessFactor(shafts.shaft());
        Figure contact =
                Inputs.constant("Contact factor", Guides.tandemHousing(guide).isPresent() ? TANDEM_FACTOR : 1, "");
        return Figure.of(rating.label() + " on this shaft", hardness.value() * contact.value() * rating.value(), "N")
                .formula("fH·fc·C")
                .with("fH", hardness)
                .with("fc", contact)
                .with("C", rating);
    }

    private static Figure hardnessFactor(GuideShaft shaft) {
        Figure hardness = shaft.hardness();
        double value = hardness.value();
        if (value >= FULL_HARDNESS) {
            return Figure.of("Hardness factor", 1, "").with("HRC", hardness);
        }
        if (value < HARDNESS_FACTORS[0][0]) {
            throw MissingInput.at(
                    shaft, "{} is softer than 40 HRC, and no rating of a bushing is known on such a shaft.", shaft);
        }
        double[] low = HARDNESS_FACTORS[value < HARDNESS_FACTORS[1][0] ? 0 : 1];
        double[] high = HARDNESS_FACTORS[value < HARDNESS_FACTORS[1][0] ? 1 : 2];
        double factor = low[1] + (high[1] - low[1]) * (value - low[0]) / (high[0] - low[0]);
        return Inputs.assumed(shaft, "Hardness factor", factor, "")
                .with("HRC", hardness)
                .method("Between PBC Linear's factors at 40 and 50 HRC and 1 at 58 HRC");
    }
}
