package org.linaxis.report.facts;

import java.util.ArrayList;
import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.report.Report;

/** What identifies a report. */
public final class TitleBlock {
    /** One line of it. */
    public record Entry(String label, String text) {}

    private TitleBlock() {}

    public static List<Entry> of(Report report) {
        Machine machine = report.machine();
        List<Entry> entries = new ArrayList<>();
        for (AttributeKey<Machine, String> key :
                List.of(Machine.PROJECT, Machine.REVISION, Machine.AUTHOR, Machine.CHECKER)) {
            entries.add(new Entry(
                    PartType.of(machine).attribute(key.name()).label(),
                    machine.draft().get(key).filter(text -> !text.isBlank()).orElse("not given")));
        }
        entries.add(new Entry("Date of the report", report.date().toString()));
        entries.add(new Entry("File", report.source().name()));
        entries.add(new Entry("SHA-256", report.source().sha256()));
        machine.optionalProfile()
                .ifPresent(profile ->
                        entries.add(new Entry("Company profile", profile.name().orElse("unnamed"))));
        entries.add(new Entry("Made with", Report.product()));
        return entries;
    }

    /** Each bundle that calculates, with its version. */
    public static List<Entry> bundles(Report report) {
        return report.engine().providers().stream()
                .map(provider ->
                        new Entry(provider.bundle() + (provider.isStock() ? "" : " (in-house)"), provider.version()))
                .toList();
    }
}
