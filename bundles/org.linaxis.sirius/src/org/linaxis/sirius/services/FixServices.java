package org.linaxis.sirius.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Fix;
import org.linaxis.engine.Message;
import org.linaxis.engine.Rule;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.Axis;
import org.linaxis.model.edit.Identities;
import org.linaxis.sirius.runtime.Dialogs;
import org.linaxis.sirius.runtime.SiriusDialogs;

/** Offers the workbench's own quick fixes, in-house ones included, each with its effect. */
public final class FixServices {
    private final Dialogs dialogs;

    public FixServices() {
        this(new SiriusDialogs());
    }

    FixServices(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** Asks which fix to apply for the findings on a part, an axis or a row, and applies it. */
    public Axis fix(EObject shown) {
        Axis axis = Checks.axisOf(shown);
        return fix(axis, shown instanceof Axis ? Checks.of(axis).findings() : Findings.on(shown));
    }

    Axis fix(Axis axis, List<Finding> findings) {
        AxisResult results = Checks.of(axis);
        List<Fix> fixes = findings.stream()
                .flatMap(finding -> Checks.engine().extras().fixes(finding, results).stream())
                .distinct()
                .toList();
        if (fixes.isEmpty()) {
            dialogs.refuse("There is no quick fix for this. The finding's message names a way out.");
        } else {
            dialogs.choose(
                            "Choose a quick fix",
                            fixes.stream()
                                    .map(fix -> fix.label() + ": " + effect(results, results.after(fix.edits())))
                                    .toList())
                    .ifPresent(index -> apply(axis.eContainer(), fixes.get(index)));
        }
        return axis;
    }

    private static void apply(EObject machine, Fix fix) {
        Set<EObject> before = new HashSet<>(Identities.elements(machine));
        Models.apply(machine, fix.edits());
        Identities.assign(machine, before);
    }

    /** The rules whose verdict a fix changes, from or to one that needs attention. */
    private static String effect(AxisResult before, AxisResult after) {
        Map<Verdict, List<String>> changes = new TreeMap<>(Comparator.reverseOrder());
        after.findings().stream().map(Finding::rule).distinct().forEach(rule -> {
            Verdict was = verdict(before, rule);
            Verdict now = verdict(after, rule);
            if (was != now && (was.isFailure() || now.isFailure() || now == Verdict.NOT_CHECKED)) {
                changes.computeIfAbsent(now, none -> new ArrayList<>()).add(Message.inSentence(rule.title()));
            }
        });
        return changes.isEmpty()
                ? "no verdict changes"
                : changes.entrySet().stream()
                        .map(change -> String.join(", ", change.getValue()) + " → " + Findings.words(change.getKey()))
                        .collect(Collectors.joining("; "));
    }

    private static Verdict verdict(AxisResult results, Rule rule) {
        return results.finding(rule.id()).map(Finding::verdict).orElse(Verdict.NOT_APPLICABLE);
    }
}
