package org.linaxis.ui.properties.picker;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.catalogue.Designations;
import org.linaxis.catalogue.PartSearch;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.ui.style.Shown;

/**
 * What the picker's search field and filters ask for.
 *
 * @param series one series, or empty for all
 * @param least the least value of the figure, as typed, with or without a unit; empty for no bound
 */
record Filter(String typed, String series, @Nullable FigureColumn figure, String least, String greatest) {
    /** The rows that pass, each with the length that was typed after its designation. */
    List<Designations.Match> apply(PartSearch offered) throws Refusal {
        PartSearch found = series.isEmpty() ? offered : offered.inSeries(series);
        FigureColumn column = figure;
        if (column != null && !(least + greatest).isBlank()) {
            String unit = column.attribute().unit();
            double from =
                    least.isBlank() ? Double.NEGATIVE_INFINITY : Shown.values().number(least, unit);
            double to = greatest.isBlank()
                    ? Double.POSITIVE_INFINITY
                    : Shown.values().number(greatest, unit);
            found = found.where(entry -> column.number(entry) >= from && column.number(entry) <= to);
        }
        List<Designations.Match> exact = typed.isBlank() ? List.of() : Designations.resolve(typed, found.entries());
        return (typed.isBlank() ? found : found.matching(typed))
                .entries().stream()
                        .map(entry -> exact.stream()
                                .filter(match -> match.entry().equals(entry))
                                .findFirst()
                                .orElse(new Designations.Match(entry, OptionalDouble.empty())))
                        .toList();
    }
}
