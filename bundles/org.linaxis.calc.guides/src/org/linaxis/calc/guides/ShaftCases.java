package org.linaxis.calc.guides;

import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Table;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.RoundShaftGuide;

/** The ten textbook cases for the axis's own shaft and span, under round loads that a reader can scale. */
public final class ShaftCases implements Calculation {
    /** In N. */
    private static final double FORCE = 1000;

    /** In N·m. */
    private static final double MOMENT = 100;

    @Override
    public Declaration declaration() {
        return Declaration.of("guide.shaftCases").yielding("guide.secondMoment", "guide.shaftCases");
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Guides.hasFreeShafts(Axis.of(axis));
    }

    @Override
    public void run(Context context) {
        RoundShaftGuide guide = (RoundShaftGuide) Axis.of(context).guide();
        Shaft shaft = Shaft.of(guide);
        context.publish(shaft.secondMoment());
        double span = shaft.span().value();
        double apart = guide.optionalBlockSpacing()
                .map(Figure::value)
                .filter(spacing -> spacing < span)
                .orElse(span / 3);
        Table.Builder table = Table.builder(
                        "guide.shaftCases",
                        Message.of(
                                "Textbook cases for one weightless shaft over {}; two loads are {} apart",
                                shaft.span(),
                                Quantity.of(apart, "mm")))
                .basedOn(shaft.secondMoment())
                .basedOn(shaft.modulus())
                .basedOn(shaft.span())
                .column("force", "Each load", "N")
                .column("moment", "Moment", "N·m")
                .column("deflection", "Greatest deflection", "mm")
                .column("deflectionAtLoad", "Deflection at the load", "mm")
                .column("slopeAtLoad", "Slope at the load", "mrad")
                .column("slopeAtSupport", "Slope at a support", "mrad");
        for (TextbookCase textbook : TextbookCase.values()) {
            boolean moment = textbook.isMoment();
            TextbookCase.Bending bending =
                    textbook.bend(moment ? 1000 * MOMENT : FORCE, span, (span - apart) / 2, shaft.stiffness());
            table.row(
                    textbook.label(),
                    moment ? 0 : FORCE,
                    moment ? MOMENT : 0,
                    bending.greatest(),
                    bending.atLoad(),
                    1000 * bending.slopeAtLoad(),
                    1000 * bending.slopeAtSupport());
        }
        context.publish(table.build());
    }
}
