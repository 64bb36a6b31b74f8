package org.linaxis.ui.views;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.runtime.AxisResult;

/** The rules that could not be checked for one and the same reason. */
record Unchecked(Message cause, List<Finding> findings) {
    /** Findings of any cause as one group, which names each cause once. */
    static Unchecked together(List<Finding> findings) {
        return new Unchecked(
                Message.join(
                        "\n",
                        findings.stream().map(Finding::statement).distinct().toList()),
                findings);
    }

    /** The cause that holds most rules up comes first. */
    static List<Unchecked> of(AxisResult results) {
        Map<Message, List<Finding>> byCause = results.findings().stream()
                .filter(finding -> finding.verdict() == Verdict.NOT_CHECKED)
                .collect(Collectors.groupingBy(Finding::statement, LinkedHashMap::new, Collectors.toList()));
        return byCause.entrySet().stream()
                .map(entry -> new Unchecked(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(group -> -group.findings().size()))
                .toList();
    }
}
