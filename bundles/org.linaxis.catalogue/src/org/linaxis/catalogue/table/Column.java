package org.linaxis.catalogue.table;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.units.Units;
import org.linaxis.engine.units.UnreadableQuantity;

/** A column that an import knows, with the names that a header may give it. */
public final class Column {
    private static final int LONGEST_SYMBOL = 3;

    /** Converts a number from the unit that it is in. */
    public interface Conversion {
        double apply(double value, String unit) throws UnreadableQuantity;
    }

    private final String key;
    private final Attribute attribute;
    private final List<String> aliases;
    private final Conversion conversion;
    private final String bareUnit;
    private final Set<String> names = new HashSet<>();
    private final Set<String> exactNames = new HashSet<>();

    /**
     * A column that holds an attribute's values.
     *
     * @param aliases its names, in any letter case; one that begins with = counts only as written, as d and D differ
     */
    public Column(String key, Attribute attribute, List<String> aliases) {
        this(key, attribute, aliases, (value, unit) -> Units.convert(value, unit, attribute.unit()), attribute.unit());
    }

    private Column(String key, Attribute attribute, List<String> aliases, Conversion conversion, String bareUnit) {
        this.bareUnit = bareUnit;
        this.key = key;
        this.attribute = attribute;
        this.aliases = List.copyOf(aliases);
        this.conversion = conversion;
        List<String> plain = aliases.stream()
                .filter(alias -> !alias.startsWith("="))
                .map(Column::plain)
                .toList();
        List<String> symbols = aliases.stream()
                .map(Column::plain)
                .filter(alias -> alias.length() <= LONGEST_SYMBOL)
                .toList();
        names.addAll(plain);
        aliases.stream().filter(alias -> alias.startsWith("=")).forEach(alias -> exactNames.add(alias.substring(1)));
        // A header often gives both the word and its symbol: "Force F".
        plain.stream()
                .filter(word -> word.length() > LONGEST_SYMBOL)
                .forEach(word -> symbols.forEach(symbol -> names.add(word + symbol)));
    }

    public Column converting(Conversion other) {
        return new Column(key, attribute, aliases, other, bareUnit);
    }

    /** This column, with its figures in a system's unit where the table gives none. */
    public Column in(UnitSystem units) {
        return new Column(key, attribute, aliases, conversion, units.unit(attribute.unit()));
    }

    String bareUnit() {
        return bareUnit;
    }

    /** A name without its letter case, accents, spaces and punctuation. */
    public static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKD).toCharArray()) {
            if (Character.isLetterOrDigit(c) || c == '%') {
                plain.append(Character.toLowerCase(c));
            }
        }
        return plain.toString();
    }

    public String key() {
        return key;
    }

    public Attribute attribute() {
        return attribute;
    }

    /** What a message calls it: its first name, with the model's unit. */
    public String heading() {
        return withUnit(aliases.get(0));
    }

    /** The heading under which it is stored, which no rewording of a label changes. */
    public String storedHeading() {
        return withUnit(key);
    }

    private String withUnit(String name) {
        return name + (attribute.unit().isEmpty() ? "" : " (" + attribute.unit() + ")");
    }

    boolean isCalled(String name, String plainName) {
        return names.contains(plainName) || exactNames.contains(name.strip());
    }

    double convert(double value, String unit) throws UnreadableQuantity {
        return conversion.apply(value, unit.isEmpty() ? bareUnit : unit);
    }
}
