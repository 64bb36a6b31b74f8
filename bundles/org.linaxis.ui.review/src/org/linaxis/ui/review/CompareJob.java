package org.linaxis.ui.review;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.linaxis.compare.Difference;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.runtime.MachineResult;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.io.AxisFile;
import org.linaxis.model.io.AxisFiles;
import org.linaxis.model.io.RefusedFile;

/** Reads, checks and compares a file off the UI thread. Only the newest request is answered. */
final class CompareJob extends Job {
    private record Request(Path file, MachineResult current, Consumer<Difference> done, Consumer<String> refused) {}

    private final Control owner;
    private final Display display;
    private final Engine engine;
    private volatile @Nullable Request newest;

    /** The file is read for each request, as it may have changed, but checked again only if it has. */
    private String checkedDigest = "";

    private @Nullable MachineResult checked;

    CompareJob(Control owner, Engine engine) {
        super("Comparing revisions");
        this.owner = owner;
        this.engine = engine;
        display = owner.getDisplay();
        setSystem(true);
    }

    /** One of the two consumers is called on the UI thread, unless another request comes first. */
    void compare(Path file, MachineResult current, Consumer<Difference> done, Consumer<String> refused) {
        newest = new Request(file, current, done, refused);
        schedule();
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        Request request = newest;
        if (request == null) {
            return Status.OK_STATUS;
        }
        try {
            Difference difference =
                    Difference.between(revision(check(request.file())), revision(request.current()), engine.limits());
            answer(request, () -> request.done().accept(difference));
        } catch (RefusedFile e) {
            answer(request, () -> request.refused().accept(e.getMessage()));
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
        return Status.OK_STATUS;
    }

    private MachineResult check(Path path) throws RefusedFile {
        AxisFile file = AxisFiles.read(path);
        MachineResult result = checked;
        if (result == null || !file.sha256().equals(checkedDigest)) {
            result = engine.check(Models.snapshot(file.whole()));
            checked = result;
            checkedDigest = file.sha256();
        }
        return result;
    }

    private static Difference.Revision revision(MachineResult results) {
        Map<String, AxisResult> byPath = new HashMap<>();
        results.axes().forEach(result -> byPath.put(result.axis().path(), result));
        return new Difference.Revision(
                results.machine(), (Axis axis) -> Objects.requireNonNull(byPath.get(axis.path())));
    }

    private void answer(Request request, Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (request == newest && !owner.isDisposed()) {
                    action.run();
                }
            });
        }
    }
}
