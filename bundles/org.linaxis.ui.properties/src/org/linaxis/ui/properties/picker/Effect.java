package org.linaxis.ui.properties.picker;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.ui.style.Words;

/**
 * How an axis fares.
 *
 * @param tightest the least margin that is not waived
 * @param own the least margin of the part that was tried, waived or not
 * @param open the findings that keep it from passing, worst first
 */
record Effect(Verdict verdict, String tally, Optional<Finding> tightest, Optional<Finding> own, List<Finding> open) {
    /** The designation tells which of the axis's parts was tried. */
    static Effect of(AxisResult results, String designation) {
        List<Finding> unwaived = results.findings().stream()
                .filter(finding -> !results.isWaived(finding))
                .toList();
        return new Effect(
                results.verdict() == Verdict.INFO ? Verdict.PASS : results.verdict(),
                Words.tally(results),
                least(unwaived.stream()),
                least(results.findings().stream().filter(finding -> isDesignated(finding.part(), designation))),
                unwaived.stream()
                        .filter(finding -> finding.verdict().compareTo(Verdict.NOT_CHECKED) <= 0)
                        .limit(4)
                        .toList());
    }

    private static Optional<Finding> least(Stream<Finding> findings) {
        return findings.filter(finding -> finding.margin().isPresent() && finding.verdict() != Verdict.INFO)
                .min(Comparator.comparingDouble(finding -> finding.margin().getAsDouble()));
    }

    /** A guide's findings count as those of its blocks, shafts and bushings. */
    private static boolean isDesignated(Part part, String designation) {
        return (part instanceof Guide ? part.tree() : Stream.of(part))
                .anyMatch(found -> found.draft().get(Component.DESIGNATION).equals(Optional.of(designation)));
    }

    double ownMargin() {
        return own.map(finding -> finding.margin().getAsDouble()).orElse(Double.NEGATIVE_INFINITY);
    }

    double margin() {
        return tightest.map(finding -> finding.margin().getAsDouble()).orElse(Double.NEGATIVE_INFINITY);
    }

    /** What decides the verdict, such as "-12 % Critical speed". */
    String brief() {
        return open.stream()
                .findFirst()
                .or(() -> tightest)
                .map(finding -> finding.verdict() == Verdict.NOT_CHECKED
                        ? "Not checked: " + Message.inSentence(finding.rule().title())
                        : (Words.margin(finding) + "  " + finding.rule().title()).strip())
                .orElse(Words.of(verdict));
    }

    String sentence() {
        return tally
                + tightest.map(finding -> "; tightest margin " + Words.margin(finding) + ", "
                                + Message.inSentence(finding.rule().title()))
                        .orElse("")
                + '.';
    }
}
