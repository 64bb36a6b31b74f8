package org.linaxis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.linaxis.compare.FindingChange.Standing;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.runtime.AxisResult;

/** Pairs the findings of two revisions of an axis, rule by rule and part by part. */
final class FindingChanges {
    private final AxisResult before;
    private final AxisResult after;
    private final InputChanges inputs;
    private final List<FindingChange> changes = new ArrayList<>();

    private FindingChanges(AxisResult before, AxisResult after, InputChanges inputs) {
        this.before = before;
        this.after = after;
        this.inputs = inputs;
    }

    /** What flipped or moved, the worst now first. */
    static List<FindingChange> between(AxisResult before, AxisResult after, InputChanges inputs) {
        FindingChanges pairing = new FindingChanges(before, after, inputs);
        Set<String> rules = new LinkedHashSet<>();
        after.findings().forEach(finding -> rules.add(finding.rule().id()));
        before.findings().forEach(finding -> rules.add(finding.rule().id()));
        rules.forEach(pairing::pair);
        return pairing.changes.stream()
                .sorted(Comparator.comparing(FindingChange::effectiveAfter)
                        .thenComparingDouble(FindingChange::marginAfter))
                .toList();
    }

    /** The errors and warnings of an axis that is new. */
    static List<FindingChange> ofAdded(AxisResult axis) {
        return axis.findings().stream()
                .filter(finding -> finding.verdict().isFailure())
                .map(finding -> new FindingChange(
                        finding.rule(),
                        finding.part().label(),
                        finding.part().path(),
                        Optional.empty(),
                        Optional.of(Standing.of(axis, finding)),
                        Message.NONE))
                .toList();
    }

    private void pair(String rule) {
        List<Finding> old = findings(before, rule);
        List<Finding> current = findings(after, rule);
        // One rule can hold several figures of one part against their limits, so the figure counts before the part.
        pairOnSamePart(old, current, true);
        pairOnSamePart(old, current, false);
        // The rest have moved to another part: from the axis to the screw, say, once the rule could be checked.
        for (int i = 0; i < Math.max(old.size(), current.size()); i++) {
            add(at(old, i), at(current, i));
        }
    }

    private void pairOnSamePart(List<Finding> old, List<Finding> current, boolean sameFigure) {
        for (Iterator<Finding> each = old.iterator(); each.hasNext(); ) {
            Finding was = each.next();
            Optional<Finding> now = current.stream()
                    .filter(finding -> inputs.newPath(was.part())
                            .equals(Optional.of(finding.part().path())))
                    .filter(finding -> !sameFigure || subject(finding).equals(subject(was)))
                    .findFirst();
            if (now.isPresent()) {
                each.remove();
                current.remove(now.get());
                add(Optional.of(was), now);
            }
        }
    }

    private static String subject(Finding finding) {
        return finding.comparison().map(held -> held.actual().label()).orElse("");
    }

    private static List<Finding> findings(AxisResult result, String rule) {
        return new ArrayList<>(result.findings().stream()
                .filter(finding -> finding.rule().id().equals(rule))
                .toList());
    }

    private static Optional<Finding> at(List<Finding> findings, int index) {
        return index < findings.size() ? Optional.of(findings.get(index)) : Optional.empty();
    }

    private void add(Optional<Finding> was, Optional<Finding> now) {
        Finding any = now.or(() -> was).orElseThrow();
        // That a new part passes, or a removed one did, is no news beside the part itself.
        if (was.isPresent() != now.isPresent() && any.verdict().compareTo(Verdict.INFO) >= 0) {
            return;
        }
        FindingChange change = new FindingChange(
                any.rule(),
                any.part().label(),
                now.map(Finding::part).orElse(after.axis()).path(),
                was.map(finding -> Standing.of(before, finding)),
                now.map(finding -> Standing.of(after, finding)),
                FindingChange.figures(was, now));
        if (change.flipped() || change.moved()) {
            changes.add(change);
        }
    }
}
