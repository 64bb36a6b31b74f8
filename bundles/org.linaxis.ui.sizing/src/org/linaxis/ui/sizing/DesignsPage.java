package org.linaxis.ui.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.sizing.Checker;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.sizing.search.Design;
import org.linaxis.sizing.search.Outcome;
import org.linaxis.sizing.search.Rating;
import org.linaxis.sizing.search.Sizing;
import org.linaxis.ui.sizing.Chooser.Column;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Words;

/** Runs the search, and lists the front or the nearest misses. */
final class DesignsPage extends WizardPage {
    private final List<Column<Design>> columns = List.of(
            new Column<>(
                    "Screw",
                    SWT.LEFT,
                    Design::screw,
                    Comparator.comparingDouble(
                            design -> design.axis().screw().nominalDiameter().value())),
            Column.figure("Preload", "N", Design::preload),
            Column.words("Mounting", design -> design.ends().id()),
            Column.words(
                    "Supports",
                    design -> design.supports().count() == 0
                            ? "none"
                            : design.supports().words()),
            Column.words("Rotating", Design::rotating),
            Column.rating("Mass", "kg", design -> design.rating().mass()),
            Column.rating("Inertia", "kg·cm²", design -> 1e4 * design.rating().inertia()),
            Column.rating("Stiffness", "N/µm", design -> design.rating().stiffness()),
            Column.figure("Complexity", "", design -> design.rating().complexity()),
            new Column<>(
                    "Tightest margin",
                    SWT.LEFT,
                    design -> tightest(design).map(DesignsPage::margin).orElse(""),
                    Comparator.comparingDouble(design -> tightest(design)
                            .map(finding -> finding.margin().orElse(-1))
                            .orElse(0.0))));

    private final Checker checker;
    private final Axis axis;
    private final RequirementsPage requirements;
    private @Nullable Chooser<Design> chooser;
    private Runnable accept = () -> {};

    DesignsPage(Checker checker, Axis axis, RequirementsPage requirements) {
        super("designs");
        this.checker = checker;
        this.axis = axis;
        this.requirements = requirements;
        setTitle("Designs for " + Message.inSentence(axis.label()));
        setDescription("Designs are compared on mass, inertia, stiffness and complexity. Click a heading to sort.");
    }

    void onAccept(Runnable action) {
        accept = action;
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 8).applyTo(page);
        chooser = new Chooser<>(page, columns, () -> getContainer().updateButtons(), () -> accept.run());
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        Chooser<Design> list = Objects.requireNonNull(chooser);
        list.end("");
        if (visible) {
            try {
                RequirementsPage.Request request = requirements.request();
                list.search(progress -> found(new Sizing(checker, request.axis(), request.scope()).run(progress)));
            } catch (Unsuitable e) {
                list.end(Shown.text(e.reason()));
            }
        }
    }

    Optional<Axis> chosen() {
        return Optional.ofNullable(chooser).flatMap(Chooser::chosen);
    }

    private Chooser.Found<Design> found(Outcome outcome) {
        AxisResult present = checker.check(axis);
        List<Chooser.Row<Design>> rows = Stream.concat(outcome.misses().stream(), outcome.designs().stream())
                .map(design ->
                        new Chooser.Row<>(design, design.result(), verdict(design), remarks(design, outcome, present)))
                .toList();
        String open = outcome.open().isEmpty()
                ? ""
                : " " + Words.count(outcome.open().size(), "rule") + " could not be checked for any.";
        return new Chooser.Found<>(
                outcome.headline() + (outcome.misses().isEmpty() ? "" : " The nearest misses come first.") + open,
                rows,
                present);
    }

    private static Verdict verdict(Design design) {
        if (!design.errors().isEmpty()) {
            return Verdict.ERROR;
        }
        return !design.isProven() ? Verdict.NOT_CHECKED : design.warnings().isEmpty() ? Verdict.PASS : Verdict.WARNING;
    }

    private static Optional<Finding> tightest(Design design) {
        return design.errors().stream().findFirst().or(() -> design.result().tightest());
    }

    private static String margin(Finding finding) {
        return (Words.margin(finding) + " " + Message.inSentence(finding.rule().title())).strip();
    }

    private static List<String> remarks(Design design, Outcome outcome, AxisResult present) {
        List<String> lines = new ArrayList<>();
        design.errors()
                .forEach(finding -> lines.add("Blocked (" + margin(finding) + "): " + Shown.text(finding.statement())));
        design.unchecked().forEach(finding -> lines.add("Not proven: " + Shown.text(finding.statement())));
        design.warnings().forEach(finding -> lines.add("Warning: " + Shown.text(finding.statement())));
        lines.add("Screw: " + design.screw() + ", " + Shown.text(design.length(), "mm") + " long");
        lines.add("Bearing: " + design.bearing());
        if (!design.guide().isEmpty()) {
            lines.add("Guide: " + design.guide());
        }
        Rating now = Rating.of(present, 0);
        if (!Double.isNaN(now.mass())) {
            lines.add("The axis now: mass " + words(now.mass(), "kg") + ", inertia "
                    + words(1e4 * now.inertia(), "kg·cm²") + ", stiffness " + words(now.stiffness(), "N/µm"));
        }
        lines.add("");
        outcome.notes().forEach(note -> lines.add(Shown.text(note)));
        outcome.openByReason()
                .forEach((reason, rules) -> lines.add(
                        "Not checked for any: " + Shown.text(reason) + " (" + Words.count(rules.size(), "rule") + ")"));
        lines.add("Figures that no catalogue gives are marked as assumed in the design.");
        return lines.stream().distinct().toList();
    }

    private static String words(double figure, String unit) {
        return Rating.words(figure, unit, Shown.units()) + " " + Shown.unit(unit);
    }
}
