package org.linaxis.sizing.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.runtime.AxisResult;

/**
 * Variants of an axis, each checked with every rule.
 *
 * @param ids the values to compare, of which a variant may lack some
 * @param notes what a reader must know to use it
 */
public record Study(Kind kind, List<String> ids, List<Variant> variants, List<Message> notes) {
    /** The studies. */
    public enum Kind {
        ROTATING("Rotating screw against rotating nut"),
        HOLLOW("Solid against hollow"),
        ORIENTATION("Horizontal against vertical"),
        MOUNTINGS("The four mountings");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * One way to build the axis.
     *
     * @param caveat why its figures must not be trusted, or empty
     * @param edits what turns the axis into it; none for the axis as it is
     * @param values the result's values, with any that the study adds
     */
    public record Variant(
            String label, String caveat, List<Edit> edits, AxisResult result, Map<String, Figure> values) {
        public Optional<Figure> value(String id) {
            return Optional.ofNullable(values.get(id));
        }

        /** The ids of the rules that have this verdict, waived or not. */
        public List<String> rules(Verdict verdict) {
            return result.findings().stream()
                    .filter(finding -> finding.verdict() == verdict)
                    .map(finding -> finding.rule().id())
                    .distinct()
                    .toList();
        }

        /** The worst of error, warning and not checked, waived or not; otherwise a pass. */
        public Verdict verdict() {
            Verdict worst = result.findings().get(0).verdict();
            return worst.compareTo(Verdict.NOT_CHECKED) > 0 ? Verdict.PASS : worst;
        }

        /** Such as "error: buckling; warning: slenderness; 3 not checked". */
        public String verdicts() {
            List<String> parts = new ArrayList<>();
            for (Verdict verdict : List.of(Verdict.ERROR, Verdict.WARNING)) {
                if (!rules(verdict).isEmpty()) {
                    parts.add(verdict.id() + ": " + String.join(", ", rules(verdict)));
                }
            }
            if (!rules(Verdict.NOT_CHECKED).isEmpty()) {
                parts.add(rules(Verdict.NOT_CHECKED).size() + " not checked");
            }
            return parts.isEmpty() ? "pass" : String.join("; ", parts);
        }
    }

    /** For each value that some variant has, one figure to take its id, label and unit from. */
    public List<Figure> headings() {
        return ids.stream()
                .flatMap(id -> variants.stream()
                        .flatMap(variant -> variant.value(id).stream())
                        .limit(1))
                .toList();
    }
}
