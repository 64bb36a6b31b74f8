package org.linaxis.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.PartType;

/** The content of an element that has no place in a machine: what an edit adds, or a catalogue offers. */
public final class Draft {
    private final String type;
    private final Map<String, Object> values;
    private final Map<String, List<Draft>> children;

    private Draft(String type, Map<String, Object> values, Map<String, List<Draft>> children) {
        this.type = type;
        this.values = values;
        this.children = children;
    }

    /** An element of this type, such as {@code RodSupportPair}, with nothing set. */
    public static Draft of(String type) {
        return new Draft(type, Map.of(), Map.of());
    }

    /** An element of the type that this view is of, with nothing set. */
    public static Draft of(Class<? extends Part> view) {
        return of(PartType.of(view).name());
    }

    /** A copy with an attribute set. */
    public <V> Draft with(AttributeKey<?, V> key, V value) {
        return with(key.name(), AttributeKey.stored(value));
    }

    /** A copy with a number set. */
    public Draft with(AttributeKey<?, Double> key, double value) {
        return with(key.name(), Double.valueOf(value));
    }

    /** A copy with an attribute set to a guess, which is marked as assumed. */
    public <V> Draft assuming(AttributeKey<?, V> key, V value) {
        return Assumed.mark(with(key, value), key.name(), true);
    }

    /** A copy with a number set to a guess, which is marked as assumed. */
    public Draft assuming(AttributeKey<?, Double> key, double value) {
        return Assumed.mark(with(key, value), key.name(), true);
    }

    /** A copy without an attribute and its mark, or without the children of a name. */
    public Draft without(Key<?> key) {
        return key instanceof ChildKey
                ? withChildren(key.name(), List.of())
                : Assumed.mark(with(key.name(), null), key.name(), false);
    }

    /** A copy with an attribute set to a number, a Boolean, a text or a choice's literal; null unsets it. */
    public Draft with(String attribute, @Nullable Object value) {
        Map<String, Object> changed = new HashMap<>(values);
        if (value == null) {
            changed.remove(attribute);
        } else if (value instanceof Number number) {
            changed.put(attribute, Double.valueOf(number.doubleValue()));
        } else if (value instanceof String || value instanceof Boolean) {
            changed.put(attribute, value);
        } else {
            throw new IllegalArgumentException(
                    attribute + " cannot hold a " + value.getClass().getName());
        }
        return new Draft(type, Map.copyOf(changed), children);
    }

    /** A copy with exactly these children under the name. */
    public Draft withChildren(String name, List<Draft> drafts) {
        Map<String, List<Draft>> changed = new HashMap<>(children);
        if (drafts.isEmpty()) {
            changed.remove(name);
        } else {
            changed.put(name, List.copyOf(drafts));
        }
        return new Draft(type, values, Map.copyOf(changed));
    }

    /** A copy with exactly this child under the name. */
    public Draft withChild(String name, Draft child) {
        return withChildren(name, List.of(child));
    }

    /** A copy with exactly these children under the key. */
    public Draft withChildren(ChildKey<?> key, List<Draft> drafts) {
        return withChildren(key.name(), drafts);
    }

    /** A copy with exactly this child under the key. */
    public Draft withChild(ChildKey<?> key, Draft child) {
        return withChild(key.name(), child);
    }

    /** Whether it is of this view's type or of a kind of it. */
    public boolean is(Class<? extends Part> view) {
        return view.isAssignableFrom(PartType.named(type).view());
    }

    /** Whether the attribute is set, or there is a child under the key. */
    public boolean has(Key<?> key) {
        return (key instanceof ChildKey ? children : values).containsKey(key.name());
    }

    /** The attribute, if it is set. A draft knows no defaults. */
    public <V> Optional<V> get(AttributeKey<?, V> key) {
        return key.typed(values.get(key.name()));
    }

    public Optional<Draft> child(ChildKey<?> key) {
        return children(key).stream().findFirst();
    }

    public List<Draft> children(ChildKey<?> key) {
        return children.getOrDefault(key.name(), List.of());
    }

    public String type() {
        return type;
    }

    /** The attributes that are set, in no particular order. Every number is a Double. */
    public Map<String, Object> values() {
        return values;
    }

    /** The children by name, the names in no particular order. */
    public Map<String, List<Draft>> children() {
        return children;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Draft draft
                        && type.equals(draft.type)
                        && values.equals(draft.values)
                        && children.equals(draft.children);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, values, children);
    }

    @Override
    public String toString() {
        return type + new TreeMap<>(values) + (children.isEmpty() ? "" : new TreeMap<>(children));
    }
}
