package org.linaxis.model.edit;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.runtime.MachineResult;

/** Checks each state of a machine off the caller's thread, reusing the results of the axes that an edit left alone. */
public final class LiveCheck implements AutoCloseable {
    private final Supplier<Engine> engine;
    private final Consumer<MachineResult> onResult;
    private final BiConsumer<Machine, Throwable> onFailure;
    private final LatestOnly<Machine> requests = new LatestOnly<>("LinAxis check", this::check);
    private @Nullable MachineResult last;

    /** The engine is fetched, and both callbacks are called, on the checking thread. */
    public LiveCheck(
            Supplier<Engine> engine, Consumer<MachineResult> onResult, BiConsumer<Machine, Throwable> onFailure) {
        this.engine = engine;
        this.onResult = onResult;
        this.onFailure = onFailure;
    }

    public void request(Machine machine) {
        requests.request(machine);
    }

    private void check(Machine machine) {
        MachineResult earlier = last;
        try {
            MachineResult result =
                    earlier == null ? engine.get().check(machine) : engine.get().recheck(machine, earlier);
            last = result;
            onResult.accept(result);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            onFailure.accept(machine, e);
        }
    }

    @Override
    public void close() {
        requests.close();
    }
}
