package org.linaxis.engine.units;

/** Says, in a sentence for the user, why a typed number or unit was refused. */
public class UnreadableQuantity extends Exception {
    private static final long serialVersionUID = 1L;

    public UnreadableQuantity(String message) {
        super(message);
    }
}
