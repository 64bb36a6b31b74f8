package org.linaxis.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.linaxis.catalogue.Standards;
import org.linaxis.engine.Message;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.report.Report;
import org.linaxis.report.document.Block;
import org.linaxis.report.document.Grid;
import org.linaxis.report.document.Words;
import org.linaxis.report.facts.Item;
import org.linaxis.report.facts.Standing;

/** What to order, axis by axis. */
final class PartsList {
    private static final int COLUMNS = 5;

    private PartsList() {}

    static List<Block> of(Report report) {
        List<Grid.Row> rows = new ArrayList<>();
        for (AxisResult axis : report.results().axes()) {
            List<Item> items = Item.of(axis.axis());
            if (!items.isEmpty()) {
                rows.add(Grid.Row.group(
                        Words.strong(ReviewDocument.axisTitle(axis) + "   ").add(Marks.of(Standing.of(axis))),
                        COLUMNS));
                items.forEach(item -> rows.add(row(item, report.units())));
            }
        }
        if (rows.isEmpty()) {
            return List.of(Block.chapter("Parts list", true), Block.text("The machine has no parts yet."));
        }
        return List.of(
                Block.chapter("Parts list", true),
                Grid.of(
                        rows,
                        Grid.Column.number("Qty", 5.5),
                        Grid.Column.text("Part", 21),
                        Grid.Column.text("Ordering designation", 21),
                        Grid.Column.text("Main figures", 35),
                        Grid.Column.text("Catalogue", 21)),
                Block.remark(Standards.EDITION_NOTICE));
    }

    private static Words designation(Item item) {
        if (item.included()) {
            return Words.muted(item.designation()).line(Words.of("Do not order separately."));
        }
        return item.designation().isEmpty() ? Words.muted("no designation given") : Words.strong(item.designation());
    }

    private static Grid.Row row(Item item, UnitSystem units) {
        String quantity = item.included() ? "(" + item.quantity() + ")" : String.valueOf(item.quantity());
        Words sizes = Words.join(
                ", ",
                item.sizes().stream()
                        .map(size -> Words.muted(Message.inSentence(size.label()) + " ")
                                .add(Marks.of(size, units)))
                        .toList());
        return Grid.Row.of(
                item.included()
                        ? Words.muted(quantity)
                        : item.counted() ? Words.strong(quantity) : Marks.assumed(quantity),
                Words.of(item.name()),
                designation(item),
                sizes.line(Words.of(item.remark())),
                Words.muted(item.source()));
    }
}
