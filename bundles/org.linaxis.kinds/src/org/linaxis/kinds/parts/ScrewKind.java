package org.linaxis.kinds.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.Contradictions;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Site;
import org.linaxis.kinds.Sizes;
import org.linaxis.kinds.Stock;
import org.linaxis.kinds.Tool;

/** What the kinds of screw share. */
abstract class ScrewKind<P extends Screw> extends PartKind<P> {
    private static final double FIRST_DIAMETER = 25;

    /** A first screw is this many diameters long: short enough for any mounting with two bearings. */
    private static final double FIRST_SLENDERNESS = 28;

    ScrewKind(Class<P> view) {
        super(view);
    }

    /** A screw for the palette: the catalogues' nearest to a diameter, or a guess. */
    abstract Draft near(double diameter, Stock stock);

    @Override
    public List<Tool> tools() {
        return tool(PartType.of(view()).label(), Tool.Group.SCREW, Axis.SCREW, this::starter);
    }

    private Draft starter(Site site) {
        Axis axis = site.axis();
        double diameter = Sizes.positive(axis.optionalScrew(), Screw.NOMINAL_DIAMETER, FIRST_DIAMETER);
        double length = FIRST_SLENDERNESS * diameter;
        if (axis.hasScrew() || axis.bearings().size() > 1) {
            length = site.lengths().screw();
        } else if (axis.hasStroke()) {
            length = site.lengths().strokeEnd()
                    - site.lengths().strokeStart()
                    + 2 * Sizes.of(axis, Axis.STROKE_START, 6 * diameter);
        }
        return near(diameter, site.stock()).with(Screw.LENGTH, length);
    }

    final Optional<Draft> listed(double diameter, double lead, Stock stock) {
        return stock.all(view())
                .min(Stock.nearest(Screw.NOMINAL_DIAMETER, diameter).thenComparing(Stock.nearest(Screw.LEAD, lead)));
    }

    @Override
    public List<AttributeKey<? super P, ?>> designers() {
        return List.of(Screw.LENGTH, Screw.PRETENSION);
    }

    @Override
    protected Message detailOf(P screw) {
        Function<AttributeKey<Screw, Double>, Quantity> size =
                key -> Quantity.of(Drafts.number(screw.draft(), key), "mm").bare();
        Message diameter =
                screw.hasNominalDiameter() ? Message.of("⌀{}", size.apply(Screw.NOMINAL_DIAMETER)) : Message.NONE;
        return screw.hasLead()
                ? diameter.and(diameter.isEmpty() ? "lead {}" : " × {}", size.apply(Screw.LEAD))
                : diameter;
    }

    @Override
    protected Message mainFigureOf(P screw) {
        return shown("{}", screw, Screw.LENGTH);
    }

    @Override
    protected void contradictions(P screw, Contradictions found) {
        found.below(screw, Screw.ROOT_DIAMETER, Screw.NOMINAL_DIAMETER);
        found.below(screw, Screw.BORE_DIAMETER, screw.hasRootDiameter() ? Screw.ROOT_DIAMETER : Screw.NOMINAL_DIAMETER);
        found.below(screw, Screw.ROOT_DIAMETER, Screw.PITCH_DIAMETER);
    }

    @Override
    protected List<AttributeKey<? super P, Double>> alongAxis() {
        return List.of(Screw.LENGTH);
    }
}
