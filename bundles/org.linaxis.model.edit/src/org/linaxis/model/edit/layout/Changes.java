package org.linaxis.model.edit.layout;

import java.util.ArrayList;
import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.Sizes;

/** Collects the edits of one gesture. */
public final class Changes {
    private final List<Edit> edits = new ArrayList<>();

    public void add(Edit edit) {
        edits.add(edit);
    }

    /**
     * Sets a length to the nearest tenth of a micrometre, so that sums leave no crumbs in the file, and a thousandth of
     * an inch stays one.
     */
    public void set(Part part, AttributeKey<?, Double> key, double length) {
        double rounded = Math.rint(length * 1e4) / 1e4 + 0.0;
        if (Drafts.number(part.draft(), key) != rounded) {
            edits.add(Edit.set(part, key.name(), rounded));
        }
    }

    /** Sets what the designer has chosen, which is then no longer assumed. */
    public void choose(Part part, AttributeKey<?, Double> key, double length) {
        int before = edits.size();
        set(part, key, length);
        if (edits.size() > before && Assumed.names(part.draft()).contains(key.name())) {
            edits.add(Assumed.mark(part, List.of(key.name()), false));
        }
    }

    /** Adds to an attribute that is set, but not so that it falls below the least. */
    <P extends Part> void shift(P part, AttributeKey<? super P, Double> key, double distance, double least) {
        if (key.isSet(part)) {
            set(part, key, Math.max(least, Sizes.of(part, key, 0) + distance));
        }
    }

    public List<Edit> edits() {
        return List.copyOf(edits);
    }
}
