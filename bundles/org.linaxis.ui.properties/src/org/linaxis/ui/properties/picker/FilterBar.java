package org.linaxis.ui.properties.picker;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.linaxis.catalogue.PartSearch;
import org.linaxis.ui.properties.widgets.Controls;

/** The picker's search field and filters. */
final class FilterBar {
    private final Text search;
    private final Combo series;
    private final Combo figure;
    private final Text least;
    private final Text greatest;
    private final Button passing;
    private List<FigureColumn> figures = List.of();

    FilterBar(Composite parent, String typed, Runnable onChange) {
        Composite band = Controls.band(parent, 6);
        search = field(
                band,
                SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL,
                "Designation, series or maker",
                200,
                typed,
                onChange);
        ((GridData) search.getLayoutData()).grabExcessHorizontalSpace = true;
        series = Controls.combo(band, List.of(), onChange);
        figure = Controls.combo(band, List.of(), onChange);
        GridDataFactory.fillDefaults().hint(170, SWT.DEFAULT).applyTo(series);
        GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(figure);
        least = field(band, SWT.BORDER, "from", 56, "", onChange);
        greatest = field(band, SWT.BORDER, "to", 56, "", onChange);
        passing = new Button(band, SWT.CHECK);
        passing.setText("&Hide what fails");
        passing.setToolTipText("Hide the parts with which this axis has an error");
        passing.addListener(SWT.Selection, event -> onChange.run());
    }

    private static Text field(Composite parent, int style, String hint, int width, String initial, Runnable onChange) {
        Text text = new Text(parent, style);
        text.setMessage(hint);
        text.setText(initial);
        text.addListener(SWT.Modify, event -> onChange.run());
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        return text;
    }

    Text search() {
        return search;
    }

    void offer(PartSearch offered) {
        series.setItems(Stream.concat(Stream.of("Every series"), offered.series().stream())
                .toArray(String[]::new));
        series.select(0);
        figures = FigureColumn.of(offered.entries()).stream()
                .filter(column -> column.attribute().isNumeric())
                .toList();
        figure.setItems(figures.stream()
                .map(column -> column.label() + (column.unit().isEmpty() ? "" : ", " + column.unit()))
                .toArray(String[]::new));
        figure.select(0);
    }

    Filter filter() {
        return new Filter(
                search.getText(),
                series.getSelectionIndex() > 0 ? series.getText() : "",
                figure.getSelectionIndex() < 0 ? null : figures.get(figure.getSelectionIndex()),
                least.getText(),
                greatest.getText());
    }

    boolean hidesFailing() {
        return passing.getSelection();
    }
}
