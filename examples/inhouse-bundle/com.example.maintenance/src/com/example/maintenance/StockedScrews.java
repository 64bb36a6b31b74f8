package com.example.maintenance;

import java.util.List;
import java.util.Map;
import org.linaxis.engine.Catalogue;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Screw;

/** The ball screws that the company keeps in stock. They appear in the pickers, and sizing tries them. */
public final class StockedScrews implements Catalogue {
    /** Lengths in mm, ratings in N. */
    record Stocked(int diameter, int lead, double root, double ball, double dynamicRating, double staticRating) {}

    static final List<Stocked> STOCK = List.of(
            new Stocked(25, 10, 21.5, 3.5, 15_000, 28_000),
            new Stocked(40, 10, 34, 6, 50_000, 86_000),
            new Stocked(63, 20, 55, 8, 110_000, 240_000));

    @Override
    public List<Entry> entries() {
        return STOCK.stream().map(StockedScrews::entry).toList();
    }

    private static Entry entry(Stocked stocked) {
        Draft screw = Draft.of(BallScrew.class)
                .with(Screw.NOMINAL_DIAMETER, stocked.diameter())
                .with(Screw.LEAD, stocked.lead())
                .with(Screw.ROOT_DIAMETER, stocked.root())
                .with(BallScrew.BALL_DIAMETER, stocked.ball())
                .with(BallScrew.TOLERANCE_CLASS, 5);
        Draft nut = Draft.of(BallNut.class)
                .with(BallNut.LOADED_TURNS, 4)
                .with(BallNut.DYNAMIC_RATING, stocked.dynamicRating())
                .with(BallNut.STATIC_RATING, stocked.staticRating());
        return new Entry(
                "Example stock",
                "EX " + stocked.diameter() + "x" + stocked.lead(),
                "Assumed figures of the sample bundle; no maker's part",
                List.of(screw, nut),
                Map.of());
    }
}
