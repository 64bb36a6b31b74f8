package org.linaxis.ui.sizing;

import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Words;

/** The controls that this bundle's views and dialogs have in common. */
final class Controls {
    private static final int CELL_PADDING = 12;

    private Controls() {}

    /** A composite that fills the width of its parent's grid. */
    static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 5).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Words.plain(text));
        return label;
    }

    static Text field(Composite parent, int width) {
        Text text = new Text(parent, SWT.BORDER | SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        return text;
    }

    static Combo choice(Composite parent, int width) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    static Table table(Composite parent) {
        Table table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table);
        return table;
    }

    static TableColumn column(Table table, String title, int alignment) {
        TableColumn column = new TableColumn(table, alignment);
        column.setText(Words.plain(title));
        return column;
    }

    /** Makes each column as wide as its content. */
    static void pack(Table table) {
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + CELL_PADDING);
        }
    }

    /** Shows a control, or takes it out of its grid. */
    static void show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            GridDataFactory.swtDefaults().applyTo(control);
        }
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.requestLayout();
    }

    /** The figure in a field; empty for a blank one. */
    static OptionalDouble read(Text field, String label, String unit) throws Unsuitable {
        try {
            return field.getText().isBlank()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Shown.values().number(field.getText(), unit));
        } catch (Refusal e) {
            throw new Unsuitable(label + ": " + e.getMessage());
        }
    }
}
