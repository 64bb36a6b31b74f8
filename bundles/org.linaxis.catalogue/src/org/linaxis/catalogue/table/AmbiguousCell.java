package org.linaxis.catalogue.table;

import org.linaxis.engine.units.UnreadableQuantity;

/** Refuses a cell that has two readings, between which an {@linkplain ImportOptions option} can decide. */
final class AmbiguousCell extends UnreadableQuantity {
    private static final long serialVersionUID = 1L;

    AmbiguousCell(String message) {
        super(message);
    }
}
