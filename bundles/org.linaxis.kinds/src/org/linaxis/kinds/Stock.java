package org.linaxis.kinds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Catalogue;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Part;
import org.linaxis.engine.snapshot.Drafts;

/** The catalogues' parts, for a first choice. */
public record Stock(List<Catalogue.Entry> entries) {
    public Stream<Draft> all(Class<? extends Part> view) {
        return entries.stream().flatMap(entry -> of(entry, view));
    }

    /** The parts of one kind in a row. */
    public static Stream<Draft> of(Catalogue.Entry entry, Class<? extends Part> view) {
        return entry.parts().stream().filter(draft -> draft.is(view));
    }

    public static Comparator<Draft> nearest(AttributeKey<?, Double> key, double value) {
        return Comparator.comparingDouble(draft -> Math.abs(Drafts.number(draft, key) - value));
    }
}
