package org.linaxis.sizing.supports;

import java.util.List;
import java.util.stream.Stream;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.snapshot.Drafts;

/**
 * Supports placed on an axis in place of its own.
 *
 * @param result every rule, on the axis after the edits
 * @param obstacles the findings of the shaft and the supports that still fail, worst first
 */
public record Placement(SupportPlan plan, List<Edit> edits, AxisResult result, List<Finding> obstacles) {
    /** The answer of a {@link Placer} in a sentence. */
    public static String headline(List<Placement> placements) {
        Placement first = placements.get(0);
        String answer = !first.willDo()
                ? "No supports will do; try a thicker screw or a stiffer mounting."
                : first.plan().count() == 0
                        ? "The screw needs no supports."
                        : "The fewest that will do: " + first.plan().words() + ".";
        boolean speedUnknown = first.result()
                .finding("critical-speed")
                .filter(finding -> finding.verdict() == Verdict.NOT_CHECKED)
                .isPresent();
        return answer + (speedUnknown ? " The duty's speed could not be checked." : "");
    }

    public boolean willDo() {
        return obstacles.isEmpty();
    }

    /** The least permissible speed over the stroke, in 1/min. */
    public double permissibleSpeed() {
        return result.value(Placer.PERMISSIBLE).map(Figure::value).orElse(0.0);
    }

    /** The dimensions that were chosen, such as "at 2170, 4330 mm"; empty where there are none. */
    public Message dimensions() {
        List<Quantity> figures = plan.kind().freeDimension().stream()
                .flatMap(key -> result.axis().supports().stream()
                        .map(support -> Quantity.of(Drafts.number(support.draft(), key), "mm")))
                .toList();
        if (figures.isEmpty()) {
            return Message.NONE;
        }
        Stream<Quantity> bare = figures.stream().limit(figures.size() - 1).map(Quantity::bare);
        return Message.of(
                "{} {}",
                plan.kind().freeDimensionWords(),
                Message.join(
                        ", ",
                        Stream.concat(bare, Stream.of(figures.get(figures.size() - 1)))
                                .toList()));
    }
}
