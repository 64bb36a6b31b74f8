package org.linaxis.report.chapters;

import java.util.List;
import java.util.Optional;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.units.Numbers;
import org.linaxis.report.document.Block;
import org.linaxis.report.document.Words;
import org.linaxis.report.facts.Input;
import org.linaxis.report.facts.Standing;

/** How figures and verdicts are shown throughout the document. */
final class Marks {
    static final String ASSUMED = "*";
    static final String RESTING = "†";
    static final String LEGEND = ASSUMED + " assumed, or a default limit   " + RESTING + " rests on such a figure";

    private Marks() {}

    static Words of(Standing standing) {
        return Words.NONE.bold(standing.words(), standing.ink());
    }

    static Words assumed(String text) {
        return Words.NONE.add(text + "\u00a0" + ASSUMED, Ink.WARNING);
    }

    static Words of(Input input, UnitSystem units) {
        return of(input, input.text(units));
    }

    static Words of(Input input, String text) {
        return input.assumed() ? assumed(text) : Words.of(text).add(input.given() ? "" : " (default)", Ink.MUTED);
    }

    static boolean isGuess(Figure figure) {
        return figure.origin() == Figure.Origin.ASSUMED || figure.origin() == Figure.Origin.DEFAULT_LIMIT;
    }

    static Words of(Figure figure, UnitSystem units) {
        return isGuess(figure) ? assumed(units.text(figure)) : Words.of(units.text(figure));
    }

    static Words resting(List<Figure> assumptions) {
        return Words.NONE.add(assumptions.isEmpty() ? "" : "\u00a0" + RESTING, Ink.WARNING);
    }

    static Words margin(AxisResult result, Finding finding) {
        return finding.margin().isEmpty()
                ? Words.NONE
                : Words.NONE.bold(
                        Numbers.margin(finding.margin().getAsDouble()),
                        Standing.of(result, finding).ink());
    }

    /** A paragraph of the designer's own, if there is one. */
    static List<Block> description(Optional<String> description) {
        return description.filter(text -> !text.isBlank()).map(Block::text).stream()
                .toList();
    }
}
