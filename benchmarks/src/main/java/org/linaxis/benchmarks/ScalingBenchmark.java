package org.linaxis.benchmarks;

import java.io.IOException;
import org.linaxis.calc.shaft.sweep.Sweeps;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.runtime.MachineResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How the time and the allocation of a check grow with the axes and with the rows of the duty. Nothing is reused. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class ScalingBenchmark {
    private final Engine engine = Engine.installed();
    private Part fewAxes;
    private Part manyAxes;
    private Part fewRows;
    private Part manyRows;

    @Setup
    public void load() throws IOException {
        fewAxes = Machines.withAxes(10);
        manyAxes = Machines.withAxes(100);
        fewRows = Machines.withDutyRows(1000);
        manyRows = Machines.withDutyRows(10_000);
        Machines.whole(check(fewAxes));
        Machines.whole(check(fewRows));
    }

    private MachineResult check(Part machine) {
        Sweeps.forget();
        return engine.check((Machine) machine);
    }

    @Benchmark
    @Row("10 axes")
    public MachineResult axes10() {
        return check(fewAxes);
    }

    @Benchmark
    @Row(value = "100 axes", tenTimes = "axes10")
    public MachineResult axes100() {
        return check(manyAxes);
    }

    @Benchmark
    @Row("1000 duty rows")
    public MachineResult rows1000() {
        return check(fewRows);
    }

    @Benchmark
    @Row(value = "10 000 duty rows", tenTimes = "rows1000")
    public MachineResult rows10000() {
        return check(manyRows);
    }
}
