package org.linaxis.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.units.Numbers;

/** A finite number with its unit and where it came from. Each {@code with}-style method returns a copy. */
public final class Figure {
    /** Where a figure came from. */
    public enum Origin {
        /** Set by the designer, or a constant of the method. */
        GIVEN,
        /** A guess: marked as such by the designer, or a default that stands in for an unknown figure. */
        ASSUMED,
        /** A limit that nobody has set. */
        DEFAULT_LIMIT,
        COMPUTED
    }

    /** An input of a formula, under the symbol that the formula uses. */
    public record Term(String symbol, Figure figure) {}

    private static final Pattern SYMBOL = Pattern.compile("(?<![\\p{L}\\p{N}_])\\p{L}[\\p{L}0-9_']*");

    private final String id;
    private final String label;
    private final double value;
    private final String unit;
    private Origin origin = Origin.COMPUTED;
    private String formula = "";
    private List<Term> inputs = List.of();
    private String method = "";
    private Message note = Message.NONE;
    private @Nullable String words;
    private @Nullable Part part;
    private OptionalDouble position = OptionalDouble.empty();

    private Figure(String id, String label, double value, String unit) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(label + " is not a finite number");
        }
        this.id = id;
        this.label = label;
        // Adding zero turns -0 into 0.
        this.value = value + 0.0;
        this.unit = unit;
    }

    /**
     * A computed figure. The unit is empty for a plain number.
     *
     * @throws ArithmeticException if the value is not finite
     */
    public static Figure of(String id, String label, double value, String unit) {
        return new Figure(id, label, value, unit);
    }

    /** A computed step on the way to a result, which is not published by itself. */
    public static Figure of(String label, double value, String unit) {
        return new Figure("", label, value, unit);
    }

    private Figure copy(Consumer<Figure> change) {
        Figure copy = new Figure(id, label, value, unit);
        copy.origin = origin;
        copy.formula = formula;
        copy.inputs = inputs;
        copy.method = method;
        copy.note = note;
        copy.words = words;
        copy.part = part;
        copy.position = position;
        change.accept(copy);
        return copy;
    }

    /** Sets the right-hand side of the formula, such as {@code π·d0·n / 60}, in the symbols of {@link #with}. */
    public Figure formula(String text) {
        return copy(figure -> figure.formula = text);
    }

    /** Adds an input. Assumptions reach a verdict through inputs alone, so add every one. */
    public Figure with(String symbol, Figure input) {
        List<Term> terms = new ArrayList<>(inputs);
        terms.add(new Term(symbol, input));
        return copy(figure -> figure.inputs = List.copyOf(terms));
    }

    /** A copy whose inputs are exactly these, without symbols. */
    Figure restingOn(List<Figure> figures) {
        List<Term> terms = figures.stream().map(input -> new Term("", input)).toList();
        return copy(figure -> figure.inputs = terms);
    }

    /** Names the method and its source. */
    public Figure method(String text) {
        return copy(figure -> figure.method = text);
    }

    /** Adds what a reader must know beside the number, such as that it is an estimate. */
    public Figure note(String text) {
        return note(Message.plain(text));
    }

    /** Adds a note that has quantities. */
    public Figure note(Message text) {
        return copy(figure -> figure.note = text);
    }

    public Figure origin(Origin from) {
        return copy(figure -> figure.origin = from);
    }

    /** Says which part the figure belongs to. */
    public Figure on(Part owner) {
        return copy(figure -> figure.part = owner);
    }

    /** Says where the nut's centre is, in mm from the screw's left end, when this value occurs. */
    public Figure at(double nutPosition) {
        if (!Double.isFinite(nutPosition)) {
            throw new ArithmeticException("the position of " + label + " is not a finite number");
        }
        return copy(figure -> figure.position = OptionalDouble.of(nutPosition));
    }

    /** Shows the figure as words, as a choice is. */
    public Figure shownAs(String text) {
        return copy(figure -> figure.words = text);
    }

    /** The id of a result or limit, the name of an attribute, or empty for a step. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public double value() {
        return value;
    }

    public String unit() {
        return unit;
    }

    public Origin origin() {
        return origin;
    }

    public String formula() {
        return formula;
    }

    public List<Term> inputs() {
        return inputs;
    }

    public String method() {
        return method;
    }

    /** The {@link #remark} in metric units. */
    public String note() {
        return note.toString();
    }

    /** The note, or an empty message. */
    public Message remark() {
        return note;
    }

    /** What it is shown as, where it is a choice or a table and has a number only for the sake of formulas. */
    public Optional<String> words() {
        return Optional.ofNullable(words);
    }

    public Optional<Part> part() {
        return Optional.ofNullable(part);
    }

    public OptionalDouble position() {
        return position;
    }

    /** The rounded value with its metric unit: "592.8 1/min". A {@link Message} takes the figure itself. */
    public String text() {
        return UnitSystem.METRIC.text(this);
    }

    /** The formula with the inputs' numbers in place of their symbols. */
    public String formulaWithNumbers() {
        return SYMBOL.matcher(formula).replaceAll(match -> Matcher.quoteReplacement(numberFor(match.group())));
    }

    private String numberFor(String symbol) {
        for (Term term : inputs) {
            if (term.symbol().equals(symbol)) {
                String number = Numbers.format(term.figure().value());
                return number.contains("-") || number.contains("e") ? "(" + number + ")" : number;
            }
        }
        return symbol;
    }

    /** The assumed figures and default limits that this one rests on, each once. */
    public List<Figure> assumptions() {
        return Assumptions.of(List.of(this));
    }

    @Override
    public String toString() {
        return label + " " + text();
    }
}
