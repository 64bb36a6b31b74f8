package org.linaxis.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/** Words for a reader, with their quantities kept as numbers until a {@link UnitSystem} formats them. */
public final class Message {
    public static final Message NONE = new Message(List.of());

    private static final String PLACE = "{}";

    /** Strings and quantities; in a rule's description, limits too. */
    private final List<Object> pieces;

    private Message(List<Object> pieces) {
        this.pieces = pieces;
    }

    /**
     * A pattern with an argument for each {@code {}} in it. A {@link Part} stands for its label; a {@link Figure}, a
     * {@link Quantity} or a Double is formatted last; a {@link Limit} is for a {@link Rule}'s description; another
     * message is inserted, and anything else is taken as text.
     */
    public static Message of(String pattern, Object... arguments) {
        List<Object> pieces = new ArrayList<>(2 * arguments.length + 1);
        int from = 0;
        for (Object argument : arguments) {
            int place = pattern.indexOf(PLACE, from);
            if (place < 0) {
                throw new IllegalArgumentException("\"" + pattern + "\" has too few places");
            }
            add(pieces, pattern.substring(from, place));
            add(pieces, argument);
            from = place + PLACE.length();
        }
        if (pattern.indexOf(PLACE, from) >= 0) {
            throw new IllegalArgumentException("\"" + pattern + "\" has too few arguments");
        }
        add(pieces, pattern.substring(from));
        return new Message(pieces);
    }

    /** A text as it stands, whatever it holds. Its figures stay in the units that it names. */
    public static Message plain(String text) {
        return text.isEmpty() ? NONE : new Message(List.of(text));
    }

    /** The items, each as an argument of {@link #of} is taken, with a separator between them. */
    public static Message join(String separator, Collection<?> items) {
        return of(String.join(separator, Collections.nCopies(items.size(), PLACE)), items.toArray());
    }

    /** A label as it stands inside a sentence: "Lead" becomes "lead", and "RMS torque" stays. */
    public static String inSentence(String label) {
        boolean word = label.length() > 1 && Character.isLowerCase(label.charAt(1));
        return word ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
    }

    private static void add(List<Object> pieces, Object argument) {
        if (argument instanceof Message message) {
            pieces.addAll(message.pieces);
        } else if (argument instanceof Figure figure) {
            pieces.add(figure.words().isPresent() ? figure.words().get() : Quantity.of(figure));
        } else if (argument instanceof Double number) {
            pieces.add(Quantity.of(number, ""));
        } else if (argument instanceof Quantity || argument instanceof Limit) {
            pieces.add(argument);
        } else if (!"".equals(argument)) {
            pieces.add(argument instanceof Part part ? part.label() : argument.toString());
        }
    }

    /** This message, continued as by {@link #of}. */
    public Message and(String pattern, Object... arguments) {
        return of("{}{}", this, of(pattern, arguments));
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** Its quantities, in their order. */
    public List<Quantity> quantities() {
        return pieces.stream()
                .filter(Quantity.class::isInstance)
                .map(Quantity.class::cast)
                .toList();
    }

    Message withLimits(ToDoubleFunction<Limit> inForce) {
        return new Message(pieces.stream()
                .map(piece ->
                        piece instanceof Limit limit ? Quantity.of(inForce.applyAsDouble(limit), limit.unit()) : piece)
                .toList());
    }

    String text(UnitSystem units) {
        StringBuilder text = new StringBuilder();
        for (Object piece : pieces) {
            if (piece instanceof Quantity quantity) {
                text.append(quantity.text(units));
            } else {
                text.append(piece instanceof Limit limit ? "[" + limit.id() + "]" : piece);
            }
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message && pieces.equals(message.pieces);
    }

    @Override
    public int hashCode() {
        return pieces.hashCode();
    }

    /** The text in metric units. */
    @Override
    public String toString() {
        return text(UnitSystem.METRIC);
    }
}
