package com.example.maintenance;

import java.util.List;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Screw;

/** A company rule: a ball screw has a diameter for which there are spares. */
public final class StockedDiameter implements Calculation {
    private static final Rule RULE = new Rule(
            "example-stocked-diameter",
            "Stocked diameter",
            "A ball screw has one of the diameters that are kept in stock.",
            Verdict.WARNING);

    @Override
    public Declaration declaration() {
        return Declaration.of("example.stock").checking(RULE);
    }

    @Override
    public boolean appliesTo(Part axis) {
        return Axis.of(axis).screw() instanceof BallScrew;
    }

    @Override
    public void run(Context context) {
        Screw screw = Axis.of(context).screw();
        Figure diameter = screw.nominalDiameter();
        boolean stocked = StockedScrews.STOCK.stream().anyMatch(stock -> stock.diameter() == diameter.value());
        List<Quantity> sizes = StockedScrews.STOCK.stream()
                .map(stock -> Quantity.of(stock.diameter(), "mm"))
                .toList();
        Message message = Message.of(
                "{} has a diameter of {}; spares are kept for {}.", screw, diameter, Message.join(", ", sizes));
        context.report(Finding.of(RULE, screw, stocked ? Verdict.PASS : RULE.severity(), message)
                .basedOn(diameter)
                .causedBy("not-stocked", diameter)
                .remedy("Choose a screw from the series Example stock, or order a spare with the machine."));
    }
}
