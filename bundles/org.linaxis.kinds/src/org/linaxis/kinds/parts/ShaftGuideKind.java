package org.linaxis.kinds.parts;

import java.util.Optional;
import java.util.stream.Stream;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.BallBushing;
import org.linaxis.engine.parts.BushingHousing;
import org.linaxis.engine.parts.EndHolder;
import org.linaxis.engine.parts.GuideShaft;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.engine.parts.Runner;
import org.linaxis.engine.parts.ShaftMount;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.Guesses;
import org.linaxis.kinds.Stock;

/** Round shafts with their bushings, housings and mounts. */
public final class ShaftGuideKind extends GuideKind<RoundShaftGuide> {
    public ShaftGuideKind() {
        super(RoundShaftGuide.class, "Round shafts", "Guide shafts");
    }

    /** Whether a bushing or a housing has a slot for a support rail. */
    public static boolean isOpen(Draft part) {
        return part.get(part.is(BallBushing.class) ? BallBushing.OPEN : BushingHousing.OPEN)
                .orElse(false);
    }

    /** Whether a housing lists a series of bushings as one that it takes. */
    public static boolean takes(Draft housing, String series) {
        return housing.get(BushingHousing.BUSHING_SERIES).stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .anyMatch(name -> name.strip().equalsIgnoreCase(series.strip()));
    }

    @Override
    Draft withParts(double diameter, Stock stock) {
        return stock.all(BushingHousing.class)
                .filter(listed -> !isOpen(listed) && !(Drafts.number(listed, BushingHousing.BUSHING_COUNT) > 1))
                .sorted(Stock.nearest(BushingHousing.BORE, diameter))
                .flatMap(housing -> around(housing, stock).stream())
                .findFirst()
                .orElseGet(() -> guessed(Guesses.size(diameter)));
    }

    private static Optional<Draft> around(Draft housing, Stock stock) {
        double bore = Drafts.number(housing, BushingHousing.BORE);
        Optional<Draft> bushing = stock.all(BallBushing.class)
                .filter(listed -> !isOpen(listed)
                        && Drafts.number(listed, BallBushing.BORE) == bore
                        && Drafts.number(listed, BallBushing.OUTER_DIAMETER)
                                == Drafts.number(housing, BushingHousing.SEAT_DIAMETER)
                        && takes(housing, listed.get(BallBushing.SERIES).orElse("")))
                .findFirst();
        Optional<Draft> shaft = stock.all(GuideShaft.class)
                .filter(listed -> Drafts.number(listed, GuideShaft.DIAMETER) == bore)
                .findFirst();
        Optional<Draft> holder = stock.all(EndHolder.class)
                .filter(listed -> Drafts.number(listed, ShaftMount.BORE) == bore)
                .findFirst();
        return bushing.isPresent() && shaft.isPresent() && holder.isPresent()
                ? Optional.of(
                        guide(shaft.get(), bushing.get(), holder.get()).withChild(RoundShaftGuide.HOUSING, housing))
                : Optional.empty();
    }

    private static Draft guessed(double bore) {
        return guide(
                Draft.of(GuideShaft.class).assuming(GuideShaft.DIAMETER, bore),
                Draft.of(BallBushing.class)
                        .assuming(BallBushing.BORE, bore)
                        .assuming(Runner.LENGTH, 2 * bore)
                        .assuming(Runner.DYNAMIC_RATING, 40 * bore)
                        .assuming(Runner.STATIC_RATING, 60 * bore),
                Draft.of(EndHolder.class).assuming(ShaftMount.BORE, bore).assuming(EndHolder.WIDTH, bore));
    }

    private static Draft guide(Draft shaft, Draft bushing, Draft mount) {
        return Draft.of(RoundShaftGuide.class)
                .withChild(RoundShaftGuide.SHAFT, shaft)
                .withChild(RoundShaftGuide.BUSHING, bushing)
                .withChild(RoundShaftGuide.MOUNT, mount);
    }
}
