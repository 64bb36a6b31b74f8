package org.linaxis.model.edit.layout;

import java.util.List;
import org.linaxis.engine.Edit;

/**
 * What a gesture would do, as one undo step.
 *
 * @param label what the undo step is called
 * @param select the paths to select afterwards; with none the selection stays
 * @param note a sentence for the designer: what was guessed, or why nothing happens; or empty
 */
public record Proposal(String label, List<Edit> edits, List<String> select, String note) {
    public static Proposal of(String label, List<Edit> edits) {
        return new Proposal(label, edits, List.of(), "");
    }

    static Proposal refused(String reason) {
        return new Proposal("", List.of(), List.of(), reason);
    }
}
