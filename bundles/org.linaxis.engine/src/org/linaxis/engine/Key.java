package org.linaxis.engine;

/**
 * Names an attribute or a child of a kind of part, so that the compiler checks it. The keys are the constants of the
 * views in {@code org.linaxis.engine.parts}, such as {@code Screw.LEAD}.
 */
public abstract sealed class Key<P extends Part> permits AttributeKey, ChildKey {
    private final String name;

    Key(String name) {
        this.name = name;
    }

    /** Its name in the file. */
    public final String name() {
        return name;
    }

    @Override
    public final String toString() {
        return name;
    }
}
