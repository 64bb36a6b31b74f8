package org.linaxis.engine;

import org.eclipse.jdt.annotation.Nullable;

/** One change to a machine, as data: it can be previewed, and applied as part of one undo step. */
public sealed interface Edit {
    /** The {@linkplain Part#path path} of the element that is changed. */
    String path();

    /** Sets an attribute to a number, a Boolean, a text or a choice's literal. */
    static Edit set(Part part, String attribute, Object value) {
        return new Assign(part.path(), attribute, value);
    }

    /** Returns an attribute to its default. */
    static Edit unset(Part part, String attribute) {
        return new Assign(part.path(), attribute, null);
    }

    /** Appends a child, or replaces the one that is there where there can be only one. */
    static Edit add(Part parent, String name, Draft child) {
        return new Add(parent.path(), name, child);
    }

    static Edit remove(Part part) {
        return new Remove(part.path());
    }

    /** Sets an attribute. */
    static <P extends Part, V> Edit set(P part, AttributeKey<? super P, V> key, V value) {
        return set(part, key.name(), AttributeKey.stored(value));
    }

    /** Sets a number. */
    static <P extends Part> Edit set(P part, AttributeKey<? super P, Double> key, double value) {
        return set(part, key.name(), Double.valueOf(value));
    }

    /** Returns an attribute to its default. */
    static <P extends Part> Edit unset(P part, AttributeKey<? super P, ?> key) {
        return unset(part, key.name());
    }

    /** Appends a child, or replaces the one that is there where there can be only one. */
    static <P extends Part> Edit add(P parent, ChildKey<? super P> key, Draft child) {
        return add(parent, key.name(), child);
    }

    /** What {@link #set} and {@link #unset} return. */
    record Assign(String path, String attribute, @Nullable Object value) implements Edit {}

    /** What {@link #add} returns. */
    record Add(String path, String name, Draft child) implements Edit {}

    /** What {@link #remove} returns. */
    record Remove(String path) implements Edit {}
}
