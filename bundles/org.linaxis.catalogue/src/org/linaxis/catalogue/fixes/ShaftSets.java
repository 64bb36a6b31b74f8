package org.linaxis.catalogue.fixes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linaxis.catalogue.Choice;
import org.linaxis.catalogue.Designations;
import org.linaxis.catalogue.PartSearch;
import org.linaxis.engine.Catalogue.Entry;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Fix;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallBushing;
import org.linaxis.engine.parts.BushingHousing;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.GuideShaft;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.engine.parts.Runner;
import org.linaxis.engine.parts.ShaftMount;
import org.linaxis.engine.parts.SupportRail;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.parts.ShaftGuideKind;

/** Sets of shaft, bushing, housing and mount that fit together, from a round shaft guide's own diameter upward. */
final class ShaftSets {
    private final RoundShaftGuide guide;
    private final PartSearch parts;

    private ShaftSets(RoundShaftGuide guide, PartSearch parts) {
        this.guide = guide;
        this.parts = parts;
    }

    static Stream<Fix> candidates(Axis axis, RoundShaftGuide guide, PartSearch parts) {
        Optional<GuideShaft> shaft = guide.optionalShaft().filter(GuideShaft::hasDiameter);
        if (shaft.isEmpty()) {
            return Stream.empty();
        }
        ShaftSets sets = new ShaftSets(guide, parts);
        boolean open = guide.optionalMount(SupportRail.class).isPresent();
        return ownSeriesFirst(
                        guide.optionalBushing().map(Component.class::cast),
                        parts.ofType(BallBushing.class).sortedBy(Runner.DYNAMIC_RATING))
                .between(BallBushing.BORE, shaft.get().diameter().value(), Double.POSITIVE_INFINITY)
                .where(entry -> ShaftGuideKind.isOpen(entry.parts().get(0)) == open)
                .sortedBy(BallBushing.BORE)
                .entries()
                .stream()
                .flatMap(bushing -> sets.around(bushing).stream())
                .map(set -> fix(axis, set));
    }

    /** The bushing with whatever else has to change for it, if the catalogues have all of that. */
    private Optional<List<Entry>> around(Entry bushing) {
        double diameter = PartSearch.number(bushing, BallBushing.BORE);
        List<Entry> set = new ArrayList<>(List.of(bushing));
        for (Component old : Stream.of(guide.optionalShaft(), guide.optionalHousing(), guide.optionalMount())
                .<Component>flatMap(Optional::stream)
                .toList()) {
            if (!fits(old.draft(), old, bushing, diameter)) {
                PartSearch fitting = parts.ofType(PartType.of(old).view())
                        .where(entry -> fits(entry.parts().get(0), old, bushing, diameter));
                if (fitting.entries().isEmpty()) {
                    return Optional.empty();
                }
                set.add(ownSeriesFirst(Optional.of(old), fitting).entries().get(0));
            }
        }
        return Optional.of(set);
    }

    private static boolean fits(Draft part, Part old, Entry bushing, double diameter) {
        if (old instanceof BushingHousing housing) {
            return Drafts.number(part, BushingHousing.BORE) == diameter
                    && ShaftGuideKind.takes(part, bushing.series())
                    && part.get(BushingHousing.BUSHING_COUNT).orElse(1.0)
                            == housing.bushingCount().value();
        }
        return Drafts.number(part, old instanceof GuideShaft ? GuideShaft.DIAMETER : ShaftMount.BORE) == diameter;
    }

    /** Keeps a stainless shaft stainless, and a sealed bushing sealed, by preferring the series and style of the old part. */
    private static PartSearch ownSeriesFirst(Optional<Component> old, PartSearch search) {
        String style = old.flatMap(Component::designation).map(ShaftSets::style).orElse("");
        return new PartSearch(search.entries().stream()
                .sorted(Comparator.comparing(
                        entry -> !style(entry.designation()).equals(style)))
                .toList());
    }

    private static String style(String designation) {
        return Designations.key(designation).replaceAll("[\\d-]", "");
    }

    private static Fix fix(Axis axis, List<Entry> set) {
        Draft changed = axis.draft();
        for (Entry entry : set) {
            changed = Choice.apply(changed, entry);
        }
        String names = set.stream().map(Entry::designation).collect(Collectors.joining(", "));
        return new Fix(
                (set.size() == 1 ? "Take the bushing " : "Take the matching parts ") + names,
                Drafts.edits(axis, changed));
    }
}
