package org.linaxis.engine;

/** Names the place for a part's child, or for its children of one kind. */
public final class ChildKey<P extends Part> extends Key<P> {
    /** For the generated views. */
    public ChildKey(String name) {
        super(name);
    }
}
