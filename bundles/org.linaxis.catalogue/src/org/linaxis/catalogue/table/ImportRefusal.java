package org.linaxis.catalogue.table;

import java.util.Objects;

/** Says why nothing was imported: one problem a line, each with its row and column where it has one. */
public final class ImportRefusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean leavesChoice;

    public ImportRefusal(String message) {
        this(message, false);
    }

    public ImportRefusal(String message, boolean leavesChoice) {
        super(message);
        this.leavesChoice = leavesChoice;
    }

    /** Whether choosing the type, the decimal mark, the encoding or the sheet can settle it. */
    public boolean leavesChoice() {
        return leavesChoice;
    }

    @Override
    public String getMessage() {
        return Objects.toString(super.getMessage());
    }
}
