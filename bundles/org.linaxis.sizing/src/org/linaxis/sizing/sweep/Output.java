package org.linaxis.sizing.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.AxisResult;

/** A result to follow: a value, or a rule's least margin in %. */
public record Output(String id, String label, String unit) {
    private static final String MARGIN = "margin.";

    /** Every value of the results, then the margin of every rule that has one. */
    public static List<Output> all(List<AxisResult> results) {
        Map<String, Output> outputs = new LinkedHashMap<>();
        for (AxisResult result : results) {
            result.values()
                    .forEach((id, figure) -> outputs.putIfAbsent(id, new Output(id, label(figure), figure.unit())));
            result.findings().stream()
                    .filter(finding -> finding.margin().isPresent())
                    .map(Finding::rule)
                    .forEach(rule -> outputs.putIfAbsent(
                            MARGIN + rule.id(),
                            new Output(MARGIN + rule.id(), "Margin: " + Message.inSentence(rule.title()), "%")));
        }
        return List.copyOf(outputs.values());
    }

    /** A figure's label, with its part where an axis can have several of them and the label does not say which. */
    public static String label(Figure figure) {
        return figure.part()
                .filter(part -> part.path().endsWith("]")
                        && !(part instanceof Axis)
                        && !figure.label().matches(".*\\d.*"))
                .map(part -> figure.label() + " (" + part.label() + ")")
                .orElse(figure.label());
    }

    /** Empty where the result lacks it. A rule that could not run for some part has no margin. */
    OptionalDouble read(AxisResult result) {
        if (!id.startsWith(MARGIN) || result.value(id).isPresent()) {
            return result.value(id).stream().mapToDouble(Figure::value).findFirst();
        }
        List<Finding> findings = result.findings().stream()
                .filter(finding -> id.equals(MARGIN + finding.rule().id()))
                .toList();
        if (findings.stream().anyMatch(finding -> finding.verdict() == Verdict.NOT_CHECKED)) {
            return OptionalDouble.empty();
        }
        return findings.stream()
                .flatMapToDouble(finding -> finding.margin().stream())
                .map(margin -> 100 * margin)
                .min();
    }
}
