package org.linaxis.calc.shaft;

import org.linaxis.calc.shaft.input.Shafts;
import org.linaxis.calc.shaft.layout.ScrewSection;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;

/** The stress at the root of the thread from force, bending and torque together. */
public final class Stress implements Calculation {
    static final Limit SAFETY = Limit.safety("stress.safety", "Safety of the screw against yielding", 1.5, "Assumed");
    static final Rule RULE = new Rule(
            "shaft-stress",
            "Stress in the screw",
            Message.of("The yield strength is at least {} times the combined stress at the root.", SAFETY),
            Verdict.ERROR);

    private static final String METHOD = "Nominal stress in the root section, without notch or fatigue";

    @Override
    public Declaration declaration() {
        return Declaration.of("shaft.stress")
                .needing("duty.maxForce", "torque.max", "sag.moment", "thermal.force", "thermal.coldForce")
                .yielding("stress.axial", "stress.bending", "stress.torsional", "stress.combined")
                .checking(RULE)
                .limitedBy(SAFETY);
    }

    @Override
    public void run(Context context) {
        Screw screw = Axis.of(context).screw();
        ScrewSection section = Shafts.section(screw);
        Figure modulus = Figure.of("Section modulus", 2 * section.secondMoment() / section.rootDiameter(), "mm³")
                .formula("π·(dr⁴ − db⁴)/(32·dr)")
                .with("dr", screw.rootDiameter())
                .with("db", screw.boreDiameter());
        Figure axial = context.publish(axial(context, screw));
        Figure moment = context.value("sag.moment");
        Figure bending = context.publish(
                Figure.of("stress.bending", "Bending stress", 1000 * moment.value() / modulus.value(), "MPa")
                        .formula("1000·M/W")
                        .with("M", moment)
                        .with("W", modulus)
                        .method(METHOD)
                        .on(screw));
        Figure torque = context.value("torque.max");
        Figure shear = context.publish(Figure.of(
                        "stress.torsional",
                        "Torsional stress",
                        1000 * Math.abs(torque.value()) / (2 * modulus.value()),
                        "MPa")
                .formula("1000·T/(2·W)")
                .with("T", torque)
                .with("W", modulus)
                .method(METHOD)
                .on(screw));
        double normal = axial.value() + bending.value();
        Figure combined = context.publish(Figure.of(
                        "stress.combined",
                        "Combined stress",
                        Math.sqrt(normal * normal + 3 * shear.value() * shear.value()),
                        "MPa")
                .formula("sqrt((σa + σb)² + 3·τ²)")
                .with("σa", axial)
                .with("σb", bending)
                .with("τ", shear)
                .method("Von Mises, with the greatest force, moment and torque at once")
                .on(screw));

        Figure strength = screw.yieldStrength();
        Figure safety = context.limit(SAFETY);
        Figure permissible = Figure.of("Permissible stress", strength.value() / safety.value(), "MPa")
                .formula("Re/S")
                .with("Re", strength)
                .with("S", safety);
        context.report(Finding.atMost(RULE, screw, combined, permissible)
                .remedy("Take a thicker screw or a smaller bore, or give the yield strength of its real steel."));
    }

    private static Figure axial(Context context, Screw screw) {
        Figure force = context.value("duty.maxForce");
        Figure area = BeamInputs.area(screw);
        Figure warm = context.value("thermal.force");
        Figure cold = context.value("thermal.coldForce");
        Figure base = Math.abs(cold.value()) > Math.abs(warm.value()) ? cold : warm;
        return Figure.of(
                        "stress.axial",
                        "Axial stress",
                        (Math.abs(force.value()) + Math.abs(base.value())) / area.value(),
                        "MPa")
                .formula("(F + abs(Ft))/A")
                .with("F", force)
                .with("Ft", base)
                .with("A", area)
                .method(METHOD)
                .on(screw);
    }
}
