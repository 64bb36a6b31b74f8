package org.linaxis.report.facts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.parts.StoredWaiver;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Waiver;
import org.linaxis.report.Report;

/**
 * A waiver or a comment.
 *
 * @param subject the part that it is on and, for a waiver, the rule
 * @param accepted a waiver's finding as it was when it was accepted, in the file's metric words
 * @param now that finding as it is now, where it or its units differ
 */
public record Note(
        Standing status, String subject, String author, String date, String text, String accepted, String now) {
    public static List<Note> comments(Machine machine) {
        return Input.elements(machine)
                .flatMap(part -> part.comments().stream()
                        .map(comment -> new Note(
                                comment.resolved()
                                        ? new Standing("Resolved", Ink.PASS)
                                        : new Standing("Open", Ink.WARNING),
                                part.label(),
                                comment.author().orElse(""),
                                comment.date().orElse(""),
                                comment.text().orElse(""),
                                "",
                                "")))
                .toList();
    }

    /** Every waiver in the file, whether it covers anything or not. */
    public static List<Note> waivers(Report report) {
        return Input.elements(report.machine())
                .flatMap(part -> part.waivers().stream().map(waiver -> waiver(report, part, waiver)))
                .toList();
    }

    private static Note waiver(Report report, Part part, StoredWaiver waiver) {
        String rule = waiver.rule().orElse("");
        Optional<AxisResult> axis = report.results().axisOf(part.path());
        List<Finding> findings = axis.stream()
                .flatMap(result -> result.findings().stream())
                .filter(finding -> finding.rule().id().equals(rule)
                        && finding.part().path().equals(part.path()))
                .toList();
        Optional<Finding> failing = findings.stream()
                .filter(Waiver::isPossible)
                .min(Comparator.comparing(finding ->
                        !axis.orElseThrow().waiver(finding).map(Waiver::part).equals(Optional.of(waiver))));
        Standing status = new Standing("No such finding", Ink.MUTED);
        if (failing.isPresent()) {
            status = status(
                    waiver,
                    findings.stream()
                            .flatMap(finding -> axis.orElseThrow().waiver(finding).stream())
                            .toList());
        } else if (findings.stream().anyMatch(finding -> finding.verdict() == Verdict.NOT_CHECKED)
                || axis.filter(result -> !result.problems().isEmpty()).isPresent()) {
            status = Standing.of(Verdict.NOT_CHECKED);
        } else if (!findings.isEmpty()) {
            status = new Standing("No longer needed", Ink.MUTED);
        }
        String title = Optional.ofNullable(report.engine().rules().get(rule))
                .map(Rule::title)
                .orElse(rule);

        return new Note(
                status,
                part.label() + ": " + title,
                waiver.author().orElse(""),
                waiver.date().orElse(""),
                waiver.reason().orElse(""),
                waiver.message().orElse(""),
                failing.filter(finding -> report.units() != UnitSystem.METRIC || !Waiver.isAsAccepted(waiver, finding))
                        .map(finding -> report.units().text(finding.statement()))
                        .orElse(""));
    }

    private static Standing status(StoredWaiver waiver, List<Waiver> deciding) {
        if (deciding.stream().anyMatch(one -> !one.lapsed() && one.part().path().equals(waiver.path()))) {
            return new Standing("In force", Ink.ACCENT);
        }
        return deciding.stream().anyMatch(Waiver::lapsed)
                ? new Standing("Lapsed", Ink.ERROR)
                : new Standing("Replaced", Ink.MUTED);
    }
}
