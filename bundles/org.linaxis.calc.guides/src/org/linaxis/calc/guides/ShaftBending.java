package org.linaxis.calc.guides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linaxis.engine.Aspect;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Table;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.EndHolder;
import org.linaxis.engine.parts.Fixity;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.mechanics.beam.Beam;
import org.linaxis.mechanics.beam.Deflection;
import org.linaxis.mechanics.beam.Load;
import org.linaxis.mechanics.beam.Section;
import org.linaxis.mechanics.beam.Support;

/** The deflection and slope of round shafts on end holders, as the bushings travel along them. */
public final class ShaftBending implements Calculation {
    static final Limit MAX_DEFLECTION = new Limit(
            "guide.maxDeflection",
            "Greatest deflection of a guide shaft",
            0.5,
            "mm",
            "Assumed; set it to what the machine allows");
    static final Limit MAX_SLOPE = new Limit(
            "guide.maxSlope",
            "Greatest slope of a guide shaft at a bushing",
            1,
            "mrad",
            "Assumed for bushings that do not align themselves");
    static final Rule DEFLECTION = new Rule(
            "guide-deflection",
            "Guide shaft deflection",
            Message.of("No guide shaft bends more than {} anywhere on the stroke.", MAX_DEFLECTION),
            Verdict.WARNING);
    static final Rule SLOPE = new Rule(
            "guide-slope",
            "Guide shaft slope",
            Message.of("No guide shaft slopes more than {} at a bushing.", MAX_SLOPE),
            Verdict.WARNING);

    private static final int STEPS = 40;
    private static final String METHOD =
            "Beam between the end holders, under its own weight and the bushings' forces of each phase, over the stroke";
    private static final String REMEDY = "Take a thicker shaft, clamp its ends, or lay it on a support rail.";

    /** What one shaft carries in one phase: its bushings' forces in N, then its weight in N/mm. */
    private record ShaftLoad(CarriageLoads.Phase phase, double[] lateral, double[] normal) {}

    /** The worst with the nut in one place: a deflection in mm and a slope in mrad. */
    private record Pose(double position, double deflection, double slope) {}

    @Override
    public Declaration declaration() {
        return Declaration.of("guide.shaftBending")
                .needing(CarriageLoads.NEEDS)
                .yielding("guide.deflection", "guide.slope", "stroke.guideDeflection")
                .checking(Set.of(Aspect.GUIDE), DEFLECTION, SLOPE)
                .limitedBy(MAX_DEFLECTION, MAX_SLOPE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Guides.hasFreeShafts(Axis.of(axis));
    }

    @Override
    public void run(Context context) {
        Axis axis = Axis.of(context);
        RoundShaftGuide guide = (RoundShaftGuide) axis.guide();
        Figure fixity = ((EndHolder) guide.mount()).fixityFigure();
        Shaft shaft = Shaft.of(guide);
        BlockPattern pattern = BlockPattern.of(guide);
        CarriageLoads loads = new CarriageLoads(context);
        List<Pose> poses = poses(axis, shaft, pattern, shaftLoads(new RatedRunner(guide), shaft, pattern, loads));
        Figure basis = loads.summary(pattern)
                .with("", axis.strokeStart())
                .with("", axis.stroke())
                .with("", guide.start());
        UnaryOperator<Figure> explained = figure -> figure.with("E", shaft.modulus())
                .with("I", shaft.secondMoment())
                .with("l", shaft.span())
                .with("m", shaft.massPerLength())
                .with("ends", fixity)
                .with("loads", basis)
                .method(METHOD)
                .note(loads.note())
                .on(shaft.part());
        Pose deepest = Collections.max(poses, Comparator.comparingDouble(Pose::deflection));
        Pose steepest = Collections.max(poses, Comparator.comparingDouble(Pose::slope));
        Figure deflection = context.publish(explained
                .apply(Figure.of("guide.deflection", "Deflection", deepest.deflection(), "mm"))
                .formula("max |w|, where E·I·w'''' = q")
                .at(deepest.position()));
        Figure slope = context.publish(explained
                .apply(Figure.of("guide.slope", "Slope at a bushing", steepest.slope(), "mrad"))
                .formula("1000·max |w'|, where E·I·w'''' = q")
                .at(steepest.position()));
        Figure limit = context.limit(MAX_DEFLECTION);
        Table.Builder table = Table.builder("stroke.guideDeflection", "Deflection of the guide shafts along the stroke")
                .basedOn(deflection)
                .column("position", "Position", "mm")
                .column("value", "Deflection", "mm")
                .column("demand", "Limit", "mm")
                .column("slope", "Slope at a bushing", "mrad");
        poses.forEach(pose -> table.row("", pose.position(), pose.deflection(), limit.value(), pose.slope()));
        context.publish(table.build());
        context.report(
                Finding.atMost(DEFLECTION, shaft.part(), deflection, limit).remedy(REMEDY));
        context.report(Finding.atMost(SLOPE, shaft.part(), slope, context.limit(MAX_SLOPE))
                .remedy(REMEDY));
    }

    private static List<ShaftLoad> shaftLoads(
            RatedRunner bushing, Shaft shaft, BlockPattern pattern, CarriageLoads loads) {
        int count = pattern.perRail();
        Wrench.Vector weight = loads.gravity().times(shaft.massPerLength().value() / 1000);
        List<ShaftLoad> shaftLoads = new ArrayList<>();
        for (CarriageLoads.Phase phase : Stream.concat(loads.phases().stream(), Stream.of(loads.standing()))
                .toList()) {
            for (Wrench load : phase.cases()) {
                for (int rail = 0; rail < pattern.rails(); rail++) {
                    ShaftLoad onShaft = new ShaftLoad(phase, new double[count + 1], new double[count + 1]);
                    for (int i = 0; i < count; i++) {
                        Wrench share = pattern.share(load, rail * count + i);
                        bushing.requireNoMoment(share);
                        onShaft.lateral()[i] = share.fy();
                        onShaft.normal()[i] = share.fz();
                    }
                    onShaft.lateral()[count] = weight.y();
                    onShaft.normal()[count] = weight.z();
                    shaftLoads.add(onShaft);
                }
            }
        }
        return shaftLoads;
    }

    private static List<Pose> poses(Axis axis, Shaft shaft, BlockPattern pattern, List<ShaftLoad> loads) {
        RoundShaftGuide guide = (RoundShaftGuide) axis.guide();
        double length = shaft.length().value();
        double inset = (length - shaft.span().value()) / 2;
        Support holder =
                ((EndHolder) guide.mount()).fixity() == Fixity.FIXED ? Support.clamp(inset) : Support.pin(inset);
        Beam beam = new Beam(
                length,
                new Section(shaft.stiffness(), shaft.massPerLength().value() / 1000),
                List.of(holder, holder.at(length - inset)));
        Deflection weight = beam.deflect(List.of(new Load.Uniform(0, length, 1)));
        double step = axis.stroke().value() / STEPS;
        List<Pose> poses = new ArrayList<>();
        for (int i = 0; i <= (step == 0 ? 0 : STEPS); i++) {
            double position = axis.strokeStart().value() + i * step;
            double[] bushings = IntStream.range(0, pattern.perRail())
                    .mapToDouble(
                            block -> position + pattern.x(block) - guide.start().value())
                    .toArray();
            if (bushings[0] < inset || bushings[bushings.length - 1] > length - inset) {
                throw MissingInput.at(guide, "{} does not reach over the whole stroke.", guide);
            }
            poses.add(pose(position, step, new ShaftLine(beam, weight, bushings), loads));
        }
        return poses;
    }

    /** A phase counts up to a step beyond its own travel, so that none falls between two positions. */
    private static Pose pose(double position, double step, ShaftLine line, List<ShaftLoad> loads) {
        double deflection = 0;
        double slope = 0;
        double reach = step * (1 - 1e-9);
        for (ShaftLoad load : loads) {
            if (load.phase().from() - reach <= position
                    && position <= load.phase().to() + reach) {
                deflection = Math.max(deflection, line.deflection(load.lateral(), load.normal()));
                slope = Math.max(slope, line.slope(load.lateral(), load.normal()));
            }
        }
        return new Pose(position, deflection, 1000 * slope);
    }
}
