package org.linaxis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: the engine, the two streams, and an exit code. */
@Command(sortOptions = false, sortSynopsis = false, usageHelpWidth = 100)
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    /** Does the work. The message of either exception goes to the user as it is, and the exit code is 2. */
    abstract Exit run() throws Refusal, IOException;

    @Override
    public final Integer call() throws Refusal, IOException {
        return run().code();
    }

    final Engine engine() {
        return root().engine();
    }

    final UnitSystem units() {
        return root().units;
    }

    private Linaxis root() {
        return (Linaxis) Objects.requireNonNull(spec).root().userObject();
    }

    /** Standard output, for the result alone. */
    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    /** Standard error, for refusals and progress. */
    final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** Tells the user of refused input. */
    final Exit complain(List<Design.Problem> problems) {
        problems.forEach(problem -> err().println(problem.text(units())));
        return problems.isEmpty() ? Exit.OK : Exit.REFUSED;
    }

    /** Tells the user of an axis's refused input and of our own faults, and returns the exit that the axis calls for. */
    final Exit conclude(Design design, AxisResult axis, boolean strict) {
        complain(design.problems(axis));
        String where = design.name() + ": " + axis.axis().label() + ": a calculation of LinAxis stopped";
        axis.faults().forEach(fault -> Linaxis.fault(where, fault, err()));
        return Exit.of(axis, strict);
    }
}
