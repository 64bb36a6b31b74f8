package org.linaxis.ui.views;

import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.Table;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.ui.style.Fonts;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Tone;

/** Writes out the table that a figure stands for, such as the phases that a mean load is taken over. */
final class TableText {
    private static final int MOST_ROWS = 100;

    private TableText() {}

    /** Writes nothing for any other figure. */
    static void write(RichText text, Figure figure, AxisResult results) {
        results.tables().values().stream()
                .filter(table -> table.summary() == figure)
                .forEach(table -> write(text, table));
    }

    private static void write(RichText text, Table table) {
        text.gap();
        for (int row = 0; row < Math.min(table.rowCount(), MOST_ROWS); row++) {
            text.add(
                    table.rowLabel(row).isEmpty() ? Integer.toString(row + 1) : table.rowLabel(row),
                    Tone.TEXT,
                    Fonts.bold());
            for (Table.Column column : table.columns()) {
                text.add("   " + Message.inSentence(Shown.text(column.heading())) + ' ', Tone.MUTED)
                        .add(Shown.text(table.number(row, column.name()), column.unit()));
            }
            text.line();
        }
        if (table.rowCount() > MOST_ROWS) {
            text.add("and " + (table.rowCount() - MOST_ROWS) + " more rows", Tone.MUTED)
                    .line();
        }
    }
}
