package org.linaxis.ui.sizing;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ProgressBar;
import org.linaxis.model.edit.LatestOnly;
import org.linaxis.sizing.Progress;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.ui.style.Shown;

/** Runs one task at a time off the UI thread. A new task, or the owner's disposal, cancels the one before. */
final class Worker {
    /** Work that can be cancelled. */
    interface Task<T> {
        T run(Progress progress) throws Unsuitable;
    }

    private static final int WHOLE = 100;

    private final Control owner;
    private final Display display;
    private final LatestOnly<Runnable> thread = new LatestOnly<>("LinAxis sizing", Runnable::run);
    private final AtomicInteger newest = new AtomicInteger();

    /** @param owner a progress bar is moved along with the task */
    Worker(Control owner) {
        this.owner = owner;
        display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> {
            cancel();
            thread.close();
        });
    }

    void cancel() {
        newest.incrementAndGet();
    }

    /** Unless the task is cancelled, one of the two consumers is called on the UI thread. */
    <T> void start(Task<T> task, Consumer<T> done, Consumer<String> refused) {
        int number = newest.incrementAndGet();
        show(0);
        thread.request(() -> {
            try {
                T result = task.run(progress(number));
                answer(number, () -> done.accept(result));
            } catch (Unsuitable e) {
                answer(number, () -> refused.accept(Shown.text(e.reason())));
            } catch (CancellationException e) {
                // Whoever cancelled it has already said so.
            } catch (RuntimeException e) {
                ILog.of(Worker.class).error("A search failed", e);
                answer(number, () -> refused.accept("LinAxis failed at this; the error log has the details."));
            }
        });
    }

    private Progress progress(int number) {
        AtomicInteger shown = new AtomicInteger();
        return new Progress() {
            @Override
            public void reached(double share) {
                int percent = (int) (WHOLE * share);
                if (shown.getAndAccumulate(percent, Math::max) < percent) {
                    answer(number, () -> show(shown.get()));
                }
            }

            @Override
            public boolean cancelled() {
                return newest.get() != number;
            }
        };
    }

    private void show(int percent) {
        if (owner instanceof ProgressBar bar) {
            bar.setSelection(percent);
        }
    }

    private void answer(int number, Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (newest.get() == number && !owner.isDisposed()) {
                    action.run();
                }
            });
        }
    }
}
