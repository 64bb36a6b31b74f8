package org.linaxis.calc.guides;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linaxis.engine.Aspect;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallBushing;
import org.linaxis.engine.parts.BushingHousing;
import org.linaxis.engine.parts.EndHolder;
import org.linaxis.engine.parts.GuideShaft;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.kinds.parts.ShaftGuideKind;

/** Whether shaft, bushing, housing and mount belong together, and whether the shaft comes in one piece. */
public final class ShaftFit implements Calculation {
    static final Rule FIT = new Rule(
            "guide-fit",
            "Guide parts fit",
            "Shaft, bushing, housing and mount share a diameter, and the housing takes the bushing.",
            Verdict.ERROR);
    static final Rule OPEN = new Rule(
            "guide-open", "Open bushings", "A shaft on a support rail has open bushings and housings.", Verdict.ERROR);
    static final Rule STOCK =
            new Rule("guide-stock-length", "Stock length", "The shaft is supplied in one piece.", Verdict.WARNING);

    /** In mm; an inch size that was rounded differently is the same size. */
    private static final double SAME_SIZE = 0.005;

    @Override
    public Declaration declaration() {
        return Declaration.of("guide.fit").checking(Set.of(Aspect.GUIDE), FIT, OPEN, STOCK);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Guides.hasRoundShafts(Axis.of(axis));
    }

    @Override
    public void run(Context context) {
        RoundShaftGuide guide = (RoundShaftGuide) Axis.of(context).guide();
        context.check(
                FIT,
                guide,
                () -> onShaft(guide, guide.bushing(), guide.bushing().bore()));
        context.check(
                FIT, guide, () -> onShaft(guide, guide.mount(), guide.mount().bore()));
        guide.optionalHousing().ifPresent(housing -> context.check(FIT, housing, () -> housing(guide, housing)));
        context.check(OPEN, guide, () -> open(guide));
        context.check(STOCK, guide, () -> stock(guide));
    }

    private static Finding onShaft(RoundShaftGuide guide, Part part, Figure bore) {
        return sameSize(part, bore, "shaft", guide.shaft().diameter());
    }

    private static Finding sameSize(Part part, Figure own, String other, Figure size) {
        Finding finding = Math.abs(own.value() - size.value()) <= SAME_SIZE
                ? Guides.pass(FIT, part, "fits the {} of {}", other, size)
                : Finding.of(
                                FIT,
                                part,
                                Verdict.ERROR,
                                Message.of(
                                        "{} is made for a {} of {}, but the {} has {}.", part, other, own, other, size))
                        .causedBy("size", other, own, size)
                        .remedy(Message.of("Take one for {}, or another {}.", size, other));
        return finding.basedOn(own).basedOn(size);
    }

    private static Finding housing(RoundShaftGuide guide, BushingHousing housing) {
        Finding bore = onShaft(guide, housing, housing.bore());
        if (bore.verdict() != Verdict.PASS) {
            return bore;
        }
        BallBushing bushing = guide.bushing();
        Optional<String> accepted = housing.bushingSeries().filter(list -> !list.isBlank());
        Optional<String> series = bushing.series().filter(name -> !name.isBlank());
        if (accepted.isPresent() && series.isPresent() && !ShaftGuideKind.takes(housing.draft(), series.get())) {
            return Finding.of(
                            FIT,
                            housing,
                            Verdict.ERROR,
                            housing.label() + " takes bushings of the series " + accepted.get() + ", not "
                                    + series.get() + ".")
                    .causedBy("series", accepted.get(), series.get())
                    .remedy("Take a housing for the series " + series.get() + ", or a bushing of this housing's.");
        }
        return sameSize(housing, housing.seatDiameter(), "bushing", bushing.outerDiameter());
    }

    private static Finding open(RoundShaftGuide guide) {
        if (guide.mount() instanceof EndHolder) {
            return Finding.of(OPEN, guide, Verdict.NOT_APPLICABLE, guide.label() + " has no support rail.");
        }
        return Stream.concat(Stream.of(guide.bushing()), guide.optionalHousing().stream())
                .filter(part -> !ShaftGuideKind.isOpen(part.draft()))
                .findFirst()
                .map(closed -> Finding.of(
                                OPEN,
                                closed,
                                Verdict.ERROR,
                                closed.label() + " is closed, so it cannot pass the support rail.")
                        .causedBy("closed")
                        .remedy("Take an open one, or mount the shafts on end holders."))
                .orElseGet(() -> Guides.pass(OPEN, guide, "has open bushings for its support rails"));
    }

    private static Finding stock(RoundShaftGuide guide) {
        GuideShaft shaft = guide.shaft();
        return Finding.atMost(STOCK, shaft, guide.length(), shaft.stockLength())
                .remedy("Take a shaft that comes in this length, or have two joined on a support rail.");
    }
}
