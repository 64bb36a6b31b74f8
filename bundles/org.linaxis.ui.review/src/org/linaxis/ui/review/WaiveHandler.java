package org.linaxis.ui.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Finding;
import org.linaxis.engine.parts.StoredWaiver;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.MachineResult;
import org.linaxis.engine.runtime.Waiver;
import org.linaxis.ui.document.DocumentHandler;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Words;

/** Accepts an error or a warning as it stands: the selected one, or another that is chosen in the dialog. */
public class WaiveHandler extends DocumentHandler {
    private static final NoteDialog.Captions CAPTIONS = new NoteDialog.Captions(
            "Waive Finding",
            "&Finding:",
            "&Reason:",
            "Waive",
            "The finding stays visible but no longer fails the check. The waiver lapses if the figure gets worse.");

    /** For a finding's context menu, where the command is about that finding alone. */
    public static final class Selected extends WaiveHandler {
        @Override
        protected boolean canRun(MachineDocument document) {
            return document.selectedFinding()
                    .filter(waivable(document)::contains)
                    .isPresent();
        }
    }

    @Override
    protected boolean canRun(MachineDocument document) {
        return !waivable(document).isEmpty();
    }

    @Override
    protected void run(MachineDocument document, Shell shell, ExecutionEvent event) {
        waive(document, shell);
    }

    /** The machine's errors and warnings that still count. A waiver records figures, so stale results have none. */
    static List<Finding> waivable(MachineDocument document) {
        return document.results().filter(results -> results.machine().equals(document.snapshot())).stream()
                .flatMap(results -> results.axes().stream())
                .flatMap(axis -> axis.findings().stream()
                        .filter(finding -> Waiver.isPossible(finding) && !axis.isWaived(finding)))
                .toList();
    }

    static void waive(MachineDocument document, Shell shell) {
        List<Finding> findings = waivable(document);
        if (findings.isEmpty()) {
            return;
        }
        MachineResult results = document.results().orElseThrow();
        int initial = document.selectedFinding()
                .filter(findings::contains)
                .or(() -> document.axisResults().stream()
                        .flatMap(axis -> axis.findings().stream())
                        .filter(findings::contains)
                        .findFirst())
                .map(findings::indexOf)
                .orElse(0);
        List<NoteDialog.Subject> subjects =
                findings.stream().map(WaiveHandler::subject).toList();
        new NoteDialog(shell, CAPTIONS, subjects, initial).ask().ifPresent(answer -> {
            Finding finding = findings.get(answer.subject());
            List<Edit> edits = new ArrayList<>();
            results.axisOf(finding.part().path())
                    .flatMap(axis -> superseded(axis, finding))
                    .ifPresent(lapsed -> edits.add(Edit.remove(lapsed)));
            edits.add(Waiver.grant(finding, answer.author(), answer.date(), answer.text()));
            Reviewing.apply(document, results.machine(), shell, "Waive finding", edits);
            Reviewing.showNotes();
        });
    }

    private static NoteDialog.Subject subject(Finding finding) {
        String verdict = (Words.of(finding.verdict()) + " " + Words.margin(finding)).strip();
        return new NoteDialog.Subject(
                finding.part().label() + ": " + finding.rule().title() + " (" + verdict + ")",
                Shown.text(finding.statement()));
    }

    /** The finding's lapsed waiver, unless another finding still relies on it. */
    private static Optional<StoredWaiver> superseded(AxisResult axis, Finding finding) {
        return axis.waiver(finding)
                .map(Waiver::part)
                .filter(lapsed -> axis.findings().stream()
                        .filter(axis::isWaived)
                        .noneMatch(other -> axis.waiver(other).map(Waiver::part).equals(Optional.of(lapsed))));
    }
}
