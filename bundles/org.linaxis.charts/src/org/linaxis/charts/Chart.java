package org.linaxis.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linaxis.engine.UnitSystem;

/**
 * A line, scatter or bar chart. It is immutable, and can be made and painted on any thread.
 *
 * @param right the second y axis, if there is one
 * @param note what a reader must know to read it rightly; shown beside the chart, not in it
 */
public record Chart(String title, Variable x, Variable y, Optional<Variable> right, List<Series> series, String note) {
    public Chart {
        series = List.copyOf(series);
    }

    public static Chart of(String title, Variable x, Variable y) {
        return new Chart(title, x, y, Optional.empty(), List.of(), "");
    }

    public Chart with(Series more) {
        return new Chart(
                title,
                x,
                y,
                right,
                Stream.concat(series.stream(), Stream.of(more)).toList(),
                note);
    }

    public Chart withRight(Variable second) {
        return new Chart(title, x, y, Optional.of(second), series, note);
    }

    public Chart titled(String text) {
        return new Chart(text, x, y, right, series, note);
    }

    public Chart noting(String text) {
        return new Chart(title, x, y, right, series, text);
    }

    /** This chart, whose units are the model's, in those of a reader. Its words stay as they are. */
    public Chart in(UnitSystem units) {
        List<Series> shown = series.stream()
                .map(one -> new Series(
                        one.name(),
                        one.style(),
                        one.points().stream()
                                .map(point -> new Series.Point(
                                        units.shown(point.x(), x.unit()),
                                        units.shown(point.y(), y(one).unit()),
                                        point.label()))
                                .toList(),
                        one.ink(),
                        one.right()))
                .toList();
        return new Chart(title, x.in(units), y.in(units), right.map(second -> second.in(units)), shown, note);
    }

    /** The axis on which a series is read. */
    public Variable y(Series one) {
        return one.right() ? right.orElse(y) : y;
    }

    boolean hasBars() {
        return series.stream().anyMatch(one -> one.style() == Series.Style.BARS);
    }
}
