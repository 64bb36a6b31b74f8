package org.linaxis.ui.properties.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Load;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.model.edit.values.Standing;
import org.linaxis.model.edit.values.Values;
import org.linaxis.ui.properties.form.Children;
import org.linaxis.ui.style.Shown;

/** The children of a duty or a motor, as a table. The row after the last is where a new one is typed. */
public final class Rows {
    /**
     * What a cell shows.
     *
     * @param text what an editor starts with
     */
    public record Cell(String shown, String text, Standing standing) {}

    private final Part holder;
    private final PartType.Slot slot;
    private final List<Part> parts;
    private final List<Column> columns;

    public Rows(Part holder) {
        this.holder = holder;
        slot = PartType.of(holder).slots().values().stream()
                .filter(found -> PartType.named(found.type()).is(Element.class))
                .findFirst()
                .orElseThrow();
        parts = holder.children(slot.name());
        columns = Column.of(slot.type());
    }

    public Part holder() {
        return holder;
    }

    public List<Part> parts() {
        return parts;
    }

    public List<Column> columns() {
        return columns;
    }

    public int size() {
        return parts.size();
    }

    /** The types that a row can have. */
    public List<PartType> kinds() {
        return Children.concrete(slot.type());
    }

    /** The row that an element is, or -1. */
    public int indexOf(String path) {
        return IntStream.range(0, size())
                .filter(row -> parts.get(row).path().equals(path))
                .findFirst()
                .orElse(-1);
    }

    public int firstFigure() {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).isNumeric())
                .findFirst()
                .orElse(0);
    }

    /** A cell, unless the row's kind has no such figure. */
    public Optional<Cell> cell(int row, int column) {
        if (row >= size()) {
            return Optional.of(new Cell("", "", Standing.UNSET));
        }
        Draft draft = parts.get(row).draft();
        Attribute attribute = columns.get(column).attribute();
        if (attribute == null) {
            String kind = PartType.named(draft.type()).label();
            return Optional.of(new Cell(kind, kind, Standing.SET));
        }
        return columns.get(column).appliesTo(draft.type())
                ? Optional.of(new Cell(
                        Shown.values().shown(draft, attribute),
                        Shown.values().editable(draft, attribute),
                        Standing.of(draft, attribute)))
                : Optional.empty();
    }

    /** The edits for text typed into one cell. */
    public List<Edit> type(int row, int column, String text) throws Refusal {
        return row >= size() && text.isBlank()
                ? List.of()
                : new Filler(this, column, false).fill(row, List.of(List.of(text)));
    }

    /** Empties the cells. */
    public List<Edit> clear(Block block) {
        return change(block, (draft, attribute) -> Values.with(draft, attribute.name(), null));
    }

    /** Marks the cells' figures as assumed, or as known if all of them are assumed. */
    public List<Edit> toggleAssumed(Block block) {
        List<Edit> marking = mark(block, Standing.SET);
        return marking.isEmpty() ? mark(block, Standing.ASSUMED) : marking;
    }

    private List<Edit> mark(Block block, Standing from) {
        return change(
                block,
                (draft, attribute) -> attribute.isNumeric() && Standing.of(draft, attribute) == from
                        ? Values.toggleAssumed(draft, attribute)
                        : draft);
    }

    private List<Edit> change(Block block, BiFunction<Draft, Attribute, Draft> change) {
        List<Edit> edits = new ArrayList<>();
        for (Part part : within(block)) {
            Draft draft = part.draft();
            for (Column column : columns.subList(block.left(), block.right() + 1)) {
                Attribute attribute = column.attribute();
                if (attribute != null && column.appliesTo(part.type())) {
                    draft = change.apply(draft, attribute);
                }
            }
            edits.addAll(Drafts.edits(part, draft));
        }
        return edits;
    }

    /** The elements in a block's rows. */
    public List<Part> within(Block block) {
        return parts.subList(Math.min(block.top(), size()), Math.min(block.bottom() + 1, size()));
    }

    public List<Edit> delete(Block block) {
        return within(block).stream().map(Edit::remove).toList();
    }

    /** Puts copies of the rows after them. */
    public List<Edit> duplicate(Block block) {
        return insert(
                block.bottom() + 1,
                within(block).stream().map(row -> Children.copy(row.draft())).toList());
    }

    /** Puts new rows before a row. An edit can only append, so the rows after them are taken out and put back. */
    public List<Edit> insert(int before, List<Draft> fresh) {
        List<Part> after = parts.subList(Math.min(before, size()), size());
        return Stream.concat(
                        after.stream().map(Edit::remove),
                        Stream.concat(fresh.stream(), after.stream().map(Part::draft))
                                .map(row -> Edit.add(holder, slot.name(), row)))
                .toList();
    }

    List<Edit> becoming(List<Draft> rows) {
        return Drafts.edits(holder, holder.draft().withChildren(slot.name(), rows));
    }

    /** The sum of a figure over the rows that state it. */
    public double sum(AttributeKey<?, Double> attribute) {
        return parts.stream()
                .mapToDouble(part -> Drafts.number(part.draft(), attribute))
                .filter(Double::isFinite)
                .sum();
    }

    /** Scales a spectrum's shares so that they add up to 100 %. */
    public List<Edit> scaleShares() {
        double sum = sum(Load.SHARE);
        return parts.stream()
                .map(Load.class::cast)
                .filter(load -> sum > 0
                        && load.hasShare()
                        && Double.isFinite(load.share().value()))
                .map(load -> Edit.set(
                        load,
                        Load.SHARE,
                        BigDecimal.valueOf(100 * load.share().value() / sum)
                                .round(new MathContext(6))
                                .doubleValue()))
                .toList();
    }
}
