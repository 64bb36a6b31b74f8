package org.linaxis.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.ui.document.DocumentView;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.fixes.QuickFixes;
import org.linaxis.ui.style.Icons;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Words;

/** The current axis's margins at a glance and all its values, each opening into its formula. */
public final class ResultsView extends DocumentView {
    @Override
    protected void createContent(Composite parent, MachineDocument document) {
        new Pane(parent, document, getSite()).start();
    }

    private static final class Pane extends FindingsPane {
        private final ToolItem values;
        private final Text search;

        Pane(Composite parent, MachineDocument document, IWorkbenchPartSite site) {
            super(parent, document, site);
            Composite header = new Composite(left(), SWT.NONE);
            header.moveAbove(null);
            GridDataFactory.fillDefaults().applyTo(header);
            GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(header);
            ToolBar modes = new ToolBar(header, SWT.FLAT | SWT.RIGHT);
            mode(modes, "Margins").setSelection(true);
            values = mode(modes, "All values");
            search = new Text(header, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
            search.setMessage("Search rules and values");
            GridDataFactory.swtDefaults()
                    .align(SWT.END, SWT.CENTER)
                    .grab(true, false)
                    .hint(210, SWT.DEFAULT)
                    .applyTo(search);
            search.addModifyListener(event -> listAnew());
            tree().addColumn("Name", SWT.LEFT, new ColumnWeightData(3, 150));
            tree().addColumn("Figure", SWT.RIGHT, new ColumnPixelData(128));
            tree().addColumn("Limit", SWT.RIGHT, new ColumnPixelData(142));
            tree().addMarginColumn(new ColumnWeightData(2, 130));
            tree().addColumn("", SWT.LEFT, new ColumnPixelData(REMARK_WIDTH));
            tree().control().setHeaderVisible(false);
            tree().openAtFirst(row ->
                    !(row.subject() instanceof Unchecked) && !row.key().equals(Verdict.NOT_APPLICABLE.id()));
        }

        private ToolItem mode(ToolBar bar, String text) {
            ToolItem item = new ToolItem(bar, SWT.RADIO);
            item.setText(text);
            item.addListener(SWT.Selection, event -> listAnew());
            return item;
        }

        private void listAnew() {
            refresh();
            tree().scrollToTop();
        }

        @Override
        List<Row> rows() {
            AxisResult results = document().axisResults().orElse(null);
            if (results == null) {
                return List.of();
            }
            if (search.getText().isBlank()) {
                return values.getSelection() ? values(results, "") : margins(results);
            }
            Stream<Row> rules = results.findings().stream()
                    .filter(finding -> matches(
                            search.getText(),
                            finding.rule().title() + ' ' + finding.rule().id()))
                    .map(finding -> row(finding, results));
            return Stream.concat(rules, values(results, search.getText()).stream())
                    .toList();
        }

        private static boolean matches(String query, String text) {
            return Stream.of(query.toLowerCase(Locale.ROOT).split("\\s+"))
                    .allMatch(text.toLowerCase(Locale.ROOT)::contains);
        }

        /** Failures, then what was not checked, so that a list of green bars cannot hide it; then passes, the tightest first. */
        private static List<Row> margins(AxisResult results) {
            Map<Verdict, List<Finding>> byVerdict =
                    results.findings().stream().collect(Collectors.groupingBy(Finding::verdict));
            List<Row> rows = new ArrayList<>();
            for (Verdict verdict : List.of(
                    Verdict.ERROR,
                    Verdict.WARNING,
                    Verdict.NOT_CHECKED,
                    Verdict.PASS,
                    Verdict.INFO,
                    Verdict.NOT_APPLICABLE)) {
                List<Finding> findings = byVerdict.getOrDefault(verdict, List.of());
                Supplier<List<Row>> lines = () ->
                        findings.stream().map(finding -> row(finding, results)).toList();
                if (verdict != Verdict.NOT_CHECKED && verdict != Verdict.NOT_APPLICABLE) {
                    rows.addAll(lines.get());
                } else if (!findings.isEmpty()) {
                    Object subject = verdict == Verdict.NOT_CHECKED ? Unchecked.together(findings) : "";
                    String title = Words.count(findings.size(), "rule") + ' ' + Message.inSentence(Words.of(verdict));
                    rows.add(Row.of(verdict.id(), subject, Icons.of(verdict), title)
                            .over(lines));
                }
            }
            return rows;
        }

        private static Row row(Finding finding, AxisResult results) {
            boolean several = results.findings().stream()
                            .filter(other -> other.rule().equals(finding.rule()))
                            .count()
                    > 1;
            String title = finding.rule().title()
                    + (several
                            ? ", "
                                    + finding.part()
                                            .draft()
                                            .get(Element.NAME)
                                            .orElse(finding.part().label())
                            : "");
            Optional<Finding.Comparison> held = finding.comparison();
            return Row.of(
                    key(finding),
                    finding,
                    Icons.of(finding, results),
                    title,
                    held.map(comparison -> Shown.text(comparison.actual())).orElse(""),
                    held.map(comparison -> (comparison.ceiling() ? "≤ " : "≥ ") + Shown.text(comparison.limit()))
                            .orElse(""),
                    "",
                    remark(finding, results));
        }

        /** Under a heading for each part, in the order of calculation. */
        private static List<Row> values(AxisResult results, String query) {
            Map<Part, List<Figure>> byPart = results.values().values().stream()
                    .filter(figure -> matches(query, figure.label() + ' ' + figure.id()))
                    .collect(Collectors.groupingBy(
                            figure -> figure.part().orElse(results.axis()), LinkedHashMap::new, Collectors.toList()));
            List<Row> rows = new ArrayList<>();
            byPart.forEach((part, figures) -> rows.add(Row.of(part.path(), "", Icons.of(part), part.label())
                    .inBold()
                    .over(() -> figures.stream()
                            .map(figure -> Row.of(
                                    figure.id(),
                                    figure,
                                    null,
                                    figure.label(),
                                    Shown.text(figure),
                                    "",
                                    "",
                                    remark(List.of(figure))))
                            .toList())));
            return rows;
        }

        @Override
        Optional<Finding> foremost(AxisResult results) {
            return QuickFixes.worstOpen(results).or(results::tightest);
        }
    }
}
