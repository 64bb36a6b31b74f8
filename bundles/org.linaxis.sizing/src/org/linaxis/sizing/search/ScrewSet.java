package org.linaxis.sizing.search;

import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Drafts;

/**
 * A screw and its nut, with one preload.
 *
 * @param row the number of its catalogue row, which sets of the same outer dimensions share
 * @param own whether it is the axis's own
 */
record ScrewSet(int row, Draft screw, Draft nut, boolean own, int complexity) {
    double screw(AttributeKey<Screw, Double> attribute) {
        return Drafts.number(screw, attribute);
    }
}
