package org.linaxis.calc.duty;

import org.linaxis.calc.common.Ids;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Duty;
import org.linaxis.engine.parts.LoadSpectrum;

/** A load spectrum is typed in, so it does not follow the carriage. This catches one that has been left behind. */
public final class SpectrumWeight implements Calculation {
    static final Rule RULE = new Rule(
            "spectrum-weight",
            "Weight in the spectrum",
            "On an inclined axis, a load spectrum reaches at least the weight of the carriage.",
            Verdict.WARNING);

    @Override
    public Declaration declaration() {
        return Declaration.of("duty.spectrumWeight")
                .needing(Ids.MAX_FORCE, Ids.WEIGHT)
                .checking(RULE);
    }

    @Override
    public boolean appliesTo(Part part) {
        Axis axis = Axis.of(part);
        return axis.inclination().value() != 0 && axis.hasCarriage() && axis.duty() instanceof LoadSpectrum;
    }

    @Override
    public void run(Context context) {
        Duty spectrum = Axis.of(context).duty();
        Figure force = context.value(Ids.MAX_FORCE);
        Figure weight = context.value(Ids.WEIGHT);
        Finding finding = Finding.atLeast(RULE, spectrum, force, weight);
        // A spectrum may well equal the weight, so a margin would say nothing about the design's reserve.
        if (finding.verdict() == Verdict.PASS) {
            finding = Finding.of(
                            RULE,
                            spectrum,
                            Verdict.PASS,
                            Message.of("{} covers the carriage's standing load of {}.", spectrum, weight))
                    .basedOn(force)
                    .basedOn(weight);
        } else {
            finding = finding.saying(Message.of(
                    "{} has no force above {}, but the carriage at rest puts {} on the screw.",
                    spectrum,
                    force,
                    weight));
        }
        context.report(
                finding.remedy("Add the weight to the spectrum's forces, or give the duty as a motion profile."));
    }
}
