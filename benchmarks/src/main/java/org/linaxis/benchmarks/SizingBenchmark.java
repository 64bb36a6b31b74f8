package org.linaxis.benchmarks;

import static org.linaxis.sizing.search.Scope.ALL;

import java.io.IOException;
import org.linaxis.calc.shaft.sweep.Sweeps;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.sizing.Checker;
import org.linaxis.sizing.Progress;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.sizing.search.Outcome;
import org.linaxis.sizing.search.Sizing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The whole search for the long-stroke example, on every core of a warm JVM. */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class SizingBenchmark {
    private static final int LEAST_CANDIDATES = 10_000;

    private final Engine engine = Engine.installed();
    private Part machine;

    @Setup
    public void load() throws IOException {
        machine = Machines.longStroke();
    }

    @Benchmark
    @Row(value = "Sizing of long-stroke.axis over the whole stock catalogue", targetMillis = 5000)
    public Outcome wholeCatalogue() throws Unsuitable {
        Sweeps.forget();
        Outcome outcome = new Sizing(
                        new Checker(engine, (Machine) machine),
                        Axis.of(machine.children("axes").get(0)),
                        ALL)
                .run(Progress.NONE);
        if (outcome.candidates() < LEAST_CANDIDATES || !outcome.isFeasible()) {
            throw new IllegalStateException("The search was not the one to be timed: " + outcome.headline());
        }
        return outcome;
    }
}
