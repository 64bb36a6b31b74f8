package org.linaxis.engine;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Names an attribute, whose values are Doubles, Booleans, Strings or the constants of a {@link Literal}. */
public final class AttributeKey<P extends Part, V> extends Key<P> {
    private final Class<V> type;

    /** For the generated views. */
    public AttributeKey(String name, Class<V> type) {
        super(name);
        this.type = type;
    }

    /** See {@link Part#has}. */
    public boolean isSet(P part) {
        return part.has(name());
    }

    /** See {@link Part#figure}. */
    public Figure figure(P part) {
        return part.figure(name());
    }

    /** See {@link Part#optionalFigure}. */
    public Optional<Figure> optionalFigure(P part) {
        return part.optionalFigure(name());
    }

    /** A value as a draft or an edit holds it. */
    static Object stored(Object value) {
        return value instanceof Literal choice ? choice.literal() : value;
    }

    Optional<V> typed(@Nullable Object stored) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> stored(constant).equals(stored))
                    .findFirst();
        }
        return Optional.ofNullable(stored).filter(type::isInstance).map(type::cast);
    }
}
