package org.linaxis.engine.runtime;

import java.time.LocalDate;
import java.util.Optional;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.StoredWaiver;
import org.linaxis.engine.units.Numbers;

/**
 * A reviewer's acceptance of a finding.
 *
 * @param part the waiver's element in the model
 * @param lapsed whether the finding has become worse than what was accepted
 */
public record Waiver(StoredWaiver part, String author, String date, String reason, boolean lapsed) {
    private static final double ROUNDING = 1e-6;

    /** Only a design's errors and warnings can be waived: not bad input, and not a check that did not run. */
    public static boolean isPossible(Finding finding) {
        return finding.verdict().isFailure()
                && !finding.rule().equals(EngineRules.INPUT)
                && finding.part() instanceof Element;
    }

    /** The edit that accepts a finding as it stands. */
    public static Edit grant(Finding finding, String author, LocalDate date, String reason) {
        Draft waiver = Draft.of(StoredWaiver.class)
                .with(StoredWaiver.RULE, finding.rule().id())
                .with(StoredWaiver.AUTHOR, author)
                .with(StoredWaiver.DATE, date.toString())
                .with(StoredWaiver.REASON, reason)
                .with(StoredWaiver.VERDICT, finding.verdict().id())
                .with(StoredWaiver.MESSAGE, finding.message());
        Optional<Finding.Comparison> held = finding.comparison();
        if (held.isPresent()) {
            waiver = waiver.with(StoredWaiver.VALUE, held.get().actual().value())
                    .with(StoredWaiver.LIMIT, held.get().limit().value());
        }
        if (!finding.cause().isEmpty()) {
            waiver = waiver.with(StoredWaiver.CAUSE, finding.cause());
        }
        return Edit.add((Element) finding.part(), Element.WAIVERS, waiver);
    }

    /** The waiver that covers a finding, or failing that, the last one that once did. */
    static Optional<Waiver> of(Finding finding) {
        if (!isPossible(finding)) {
            return Optional.empty();
        }
        return ((Element) finding.part())
                .waivers().stream()
                        .filter(waiver ->
                                waiver.rule().equals(Optional.of(finding.rule().id())))
                        .filter(waiver -> isAboutSameFigure(waiver, finding))
                        .map(waiver -> new Waiver(
                                waiver,
                                waiver.author().orElse(""),
                                waiver.date().orElse(""),
                                waiver.reason().orElse(""),
                                !covers(waiver, finding)))
                        .reduce((earlier, later) -> later.lapsed() && !earlier.lapsed() ? earlier : later);
    }

    /** A rule may hold several figures of one part against their limits, and tell them apart by their causes. */
    private static boolean isAboutSameFigure(StoredWaiver waiver, Finding finding) {
        return finding.comparison().isEmpty()
                || finding.cause().isEmpty()
                || waiver.cause()
                        .filter(cause -> !cause.equals(finding.cause()))
                        .isEmpty();
    }

    /** Whether a finding is just what a waiver accepted, neither worse nor better. */
    public static boolean isAsAccepted(StoredWaiver waiver, Finding finding) {
        return covers(waiver, finding)
                && finding.comparison()
                        .map(held -> Numbers.areAlike(
                                        held.actual().value(), waiver.value().value())
                                && Numbers.areAlike(
                                        held.limit().value(), waiver.limit().value()))
                        .orElse(true);
    }

    private static boolean covers(StoredWaiver waiver, Finding finding) {
        if (finding.verdict() == Verdict.ERROR && !waiver.verdict().equals(Optional.of(Verdict.ERROR.id()))) {
            return false;
        }
        Optional<Finding.Comparison> held = finding.comparison();
        if (held.isEmpty()) {
            // Only an in-house rule can fail without a limit or a cause. Its text is then all that is known of the
            // fault.
            return finding.cause().isEmpty() || !waiver.hasCause()
                    ? waiver.message().equals(Optional.of(finding.message()))
                    : waiver.cause().equals(Optional.of(finding.cause()));
        }
        if (!waiver.hasValue() || !waiver.hasLimit()) {
            return false;
        }
        // Either side can move: the speed that the duty asks, or the speed that the shaft allows.
        double sign = held.get().ceiling() ? 1 : -1;
        return notAbove(
                        sign * held.get().actual().value(),
                        sign * waiver.value().value())
                && notAbove(
                        sign * waiver.limit().value(), sign * held.get().limit().value());
    }

    private static boolean notAbove(double value, double bound) {
        return value <= bound + ROUNDING * Math.abs(bound);
    }
}
