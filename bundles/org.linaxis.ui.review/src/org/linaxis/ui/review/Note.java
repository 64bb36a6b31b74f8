package org.linaxis.ui.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Comment;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.StoredWaiver;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.MachineResult;
import org.linaxis.engine.runtime.Waiver;
import org.linaxis.ui.style.Shown;

/**
 * A comment or a waiver, as the Review view lists it.
 *
 * @param owner the element that it is on
 * @param finding what a waiver's rule finds now
 */
record Note(Part part, Part owner, State state, Optional<Finding> finding) {
    /** Where a note stands, those that need attention first. */
    enum State {
        LAPSED("Lapsed", "warning"),
        OPEN("Open", "comment"),
        WAIVED("Waived", "waived"),
        /** The waiver's rule could not run. */
        NOT_CHECKED("Not checked", "not-checked"),
        /** The waiver has no finding left to accept. */
        UNUSED("Not needed", "not-applicable"),
        RESOLVED("Resolved", "pass");

        private final String label;
        private final String icon;

        State(String label, String icon) {
            this.label = label;
            this.icon = icon;
        }

        String label() {
            return label;
        }

        String icon() {
            return icon;
        }
    }

    static List<Note> all(MachineResult results) {
        Map<String, Finding> covered = new HashMap<>();
        Map<String, Finding> outgrown = new HashMap<>();
        for (AxisResult axis : results.axes()) {
            for (Finding finding : axis.findings()) {
                axis.waiver(finding)
                        .ifPresent(waiver -> (waiver.lapsed() ? outgrown : covered)
                                .putIfAbsent(waiver.part().path(), finding));
            }
        }
        List<Note> notes = new ArrayList<>();
        results.machine()
                .tree()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .forEach(owner -> {
                    for (Comment comment : owner.comments()) {
                        notes.add(new Note(
                                comment, owner, comment.resolved() ? State.RESOLVED : State.OPEN, Optional.empty()));
                    }
                    for (StoredWaiver waiver : owner.waivers()) {
                        Finding finding = covered.getOrDefault(waiver.path(), outgrown.get(waiver.path()));
                        State state = covered.containsKey(waiver.path()) ? State.WAIVED : State.LAPSED;
                        notes.add(
                                finding == null
                                        ? idle(waiver, owner, results)
                                        : new Note(waiver, owner, state, Optional.of(finding)));
                    }
                });
        notes.sort(Comparator.comparing(Note::state));
        return notes;
    }

    private static Note idle(StoredWaiver waiver, Part owner, MachineResult results) {
        Optional<Finding> unchecked = results.axisOf(owner.path()).stream()
                .flatMap(axis -> axis.findings().stream())
                .filter(finding -> finding.verdict() == Verdict.NOT_CHECKED
                        && waiver.rule().orElse("").equals(finding.rule().id()))
                .findFirst();
        return new Note(waiver, owner, unchecked.isPresent() ? State.NOT_CHECKED : State.UNUSED, unchecked);
    }

    boolean isWaiver() {
        return part instanceof StoredWaiver;
    }

    String author() {
        return (part instanceof StoredWaiver waiver ? waiver.author() : ((Comment) part).author()).orElse("");
    }

    String date() {
        return (part instanceof StoredWaiver waiver ? waiver.date() : ((Comment) part).date()).orElse("");
    }

    /** The note on one line. */
    String summary() {
        String text = part instanceof StoredWaiver waiver
                ? finding.map(found -> found.rule().title()).or(waiver::rule).orElse("") + ": "
                        + waiver.reason().orElse("")
                : details();
        return text.replaceAll("\\s+", " ");
    }

    /** The note in full. */
    String details() {
        if (!(part instanceof StoredWaiver waiver)) {
            return ((Comment) part).text().orElse("");
        }
        String now = finding.map(found -> Shown.text(found.statement())).orElse("");
        // The waiver has saved its text in metric units.
        boolean same = Shown.units() == UnitSystem.METRIC
                && finding.filter(found -> found.verdict().isFailure() && Waiver.isAsAccepted(waiver, found))
                        .isPresent();
        String since =
                switch (state) {
                    case LAPSED -> "\n\nThe waiver does not cover what is found now: " + now;
                    case UNUSED -> "\n\nThis waiver accepts no finding now, and can be withdrawn.";
                    default -> same ? "" : "\n\nNow: " + now;
                };
        return waiver.reason().orElse("")
                + waiver.message().map(accepted -> "\n\nAccepted: " + accepted).orElse("")
                + since;
    }
}
