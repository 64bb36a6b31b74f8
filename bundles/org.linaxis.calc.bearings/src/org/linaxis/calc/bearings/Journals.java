package org.linaxis.calc.bearings;

import java.util.List;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Screw;

/** Whether each bearing's journal can be turned from the screw. */
public final class Journals implements Calculation {
    static final Rule RULE = new Rule(
            "bearing-journal",
            "Bearing journal",
            "A bearing's bore is no more than the screw's root diameter, and more than a hollow screw's bore.",
            Verdict.WARNING);

    @Override
    public Declaration declaration() {
        return Declaration.of("bearings.journals").checking(RULE);
    }

    @Override
    public void run(Context context) {
        Screw screw = Axis.of(context).screw();
        List<Bearing> bearings = Axis.of(context).bearings();
        if (bearings.isEmpty()) {
            throw MissingInput.of(Axis.of(context), Axis.BEARINGS);
        }
        bearings.forEach(bearing -> context.check(RULE, bearing, () -> journal(screw, bearing)));
    }

    private static Finding journal(Screw screw, Bearing bearing) {
        Figure bore = bearing.bore();
        Figure hollow = screw.boreDiameter();
        Message has = Message.of("{} has a bore of {}", bearing, bore);
        if (bore.value() <= hollow.value()) {
            return Finding.of(
                            RULE,
                            bearing,
                            Verdict.WARNING,
                            Message.of("{}, which leaves no journal round the screw's bore of {}.", has, hollow))
                    .basedOn(bore)
                    .basedOn(hollow)
                    .causedBy("no-journal", bore, hollow)
                    .remedy("Take a larger bearing or a smaller bore, or join a solid journal to the screw.");
        }
        Figure root = screw.rootDiameter();
        return ScrewSpace.fit(RULE, bearing, bore, root)
                .saying(Message.of("{}; a journal of up to {} can be turned from the screw.", has, root))
                .remedy("Take a smaller bearing or a thicker screw, or fit a sleeve.");
    }
}
