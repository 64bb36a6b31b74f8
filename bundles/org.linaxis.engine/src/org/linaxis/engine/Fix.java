package org.linaxis.engine;

import java.util.List;
import java.util.Objects;

/**
 * A change that answers a finding. Its effect is shown first, and it is applied as one undo step.
 *
 * @param title what it does, such as "Add a pair of rod supports"
 * @param edits the changes
 */
public record Fix(Message title, List<Edit> edits) {
    public Fix {
        Objects.requireNonNull(title);
        edits = List.copyOf(edits);
    }

    /** A fix whose title has no quantity. */
    public Fix(String label, List<Edit> edits) {
        this(Message.plain(label), edits);
    }

    /** The title in metric units. */
    public String label() {
        return title.toString();
    }
}
