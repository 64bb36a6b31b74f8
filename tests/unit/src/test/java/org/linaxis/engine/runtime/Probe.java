package org.linaxis.engine.runtime;

import java.util.List;
import java.util.function.Consumer;
import org.linaxis.engine.Calculation;
import org.linaxis.engine.Context;
import org.linaxis.engine.Declaration;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.kinds.ConsistencyCheck;
import org.linaxis.testing.Fixtures;

/** A calculation made up by a test, and the engine and axis to try it on. */
record Probe(Declaration declaration, Consumer<Context> body) implements Calculation {
    static final Provider STOCK = new Provider("org.linaxis.probe", "1.0.0");
    static final Provider IN_HOUSE = new Provider("com.example.probe", "2.0.0");
    static final Limit LONGEST = new Limit("probe.longest", "Longest stroke", 1000, "mm", "Assumed");
    static final Rule SHORT = new Rule("short", "Short stroke", "The stroke is within the limit.", Verdict.ERROR);

    /** Holds the stroke against a limit, and yields it. */
    static final Probe STROKE = new Probe(
            Declaration.of("stroke").yielding("probe.stroke").checking(SHORT).limitedBy(LONGEST), context -> {
                Figure stroke = context.axis().figure("stroke");
                Figure result = context.publish(Figure.of("probe.stroke", "Stroke", stroke.value(), "mm")
                        .with("s", stroke));
                context.report(Finding.atMost(SHORT, context.axis(), result, context.limit(LONGEST)));
            });

    @Override
    public void run(Context context) {
        body.accept(context);
    }

    /** An engine with {@link #STROKE} as its stock calculation and these services from an in-house bundle. */
    static Engine engine(Object... inHouse) {
        return Engine.of(installation(inHouse));
    }

    static Installation installation(Object... inHouse) {
        Installation installation =
                new Installation(List.of(), List.of()).with(STROKE, STOCK).with(new ConsistencyCheck(), STOCK);
        for (Object service : inHouse) {
            installation = installation.with(service, IN_HOUSE);
        }
        return installation;
    }

    static Draft axis(double stroke) {
        return Draft.of("Axis").with("name", "X").with("stroke", stroke);
    }

    static AxisResult check(Engine engine, Draft axis) {
        return engine.check(Fixtures.machine(axis)).axes().get(0);
    }
}
