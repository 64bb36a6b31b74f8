package org.linaxis.engine.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Table;

/** What one calculation, or all of them together, produced for an axis. */
final class Yield {
    private final Map<String, Figure> values = new LinkedHashMap<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** Why values are absent, by id or by a pattern of ids. */
    private final Map<String, MissingInput> gaps = new LinkedHashMap<>();

    Map<String, Figure> values() {
        return values;
    }

    Map<String, Table> tables() {
        return tables;
    }

    List<Finding> findings() {
        return findings;
    }

    boolean has(String id) {
        return values.containsKey(id) || tables.containsKey(id);
    }

    void lacks(List<String> ids, MissingInput reason) {
        ids.forEach(id -> gaps.putIfAbsent(id, reason));
    }

    Optional<MissingInput> gap(String id) {
        return gaps.entrySet().stream()
                .filter(gap -> Step.covers(gap.getKey(), id))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    void add(Yield other) {
        values.putAll(other.values);
        tables.putAll(other.tables);
        findings.addAll(other.findings);
        other.gaps.forEach(gaps::putIfAbsent);
    }
}
