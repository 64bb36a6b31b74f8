package org.linaxis.calc.supports;

import java.util.List;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Fix;
import org.linaxis.engine.FixProvider;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Results;
import org.linaxis.engine.Rule;
import org.linaxis.engine.parts.RetractableSupport;
import org.linaxis.engine.parts.Support;

/** Quick fixes for the parts of a support: each sets the one figure that falls short. */
public final class SupportFixes implements FixProvider {
    @Override
    public List<Fix> propose(Finding finding, Results results) {
        Part part = finding.part();
        if (!finding.verdict().isFailure()) {
            return List.of();
        }
        Rule rule = finding.rule();
        if (rule.equals(ActuatorBrake.RULE)) {
            return List.of(new Fix(
                    "Give the actuator a brake",
                    List.of(Edit.set((RetractableSupport) part, RetractableSupport.ACTUATOR_BRAKE, true))));
        }
        if (rule.equals(CradleHold.RULE)) {
            return List.of(new Fix(
                    "Make the support enclose the screw", List.of(Edit.set((Support) part, Support.CRADLE, false))));
        }
        if (rule.equals(BallGrooves.RULE) || rule.equals(Links.RULE) || rule.equals(Struts.STRENGTH)) {
            return finding.comparison().stream()
                    .map(comparison -> enlarge(part, comparison))
                    .toList();
        }
        return List.of();
    }

    private static Fix enlarge(Part part, Finding.Comparison comparison) {
        double size = Math.ceil(comparison.limit().value());
        return new Fix(
                Message.of(
                        "Make the {} {}", Message.inSentence(comparison.actual().label()), Quantity.of(size, "mm")),
                List.of(Edit.set(part, comparison.actual().id(), size)));
    }
}
