package org.linaxis.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An OSGi service that adds a section to each axis's chapter of a report. All its strings are plain text. */
public interface ReportSection {
    /**
     * A section's content.
     *
     * @param title the heading
     * @param paragraphs the text
     * @param rows a table below the text, its header first; empty for none
     */
    record Content(String title, List<String> paragraphs, List<List<String>> rows) {
        public Content {
            Objects.requireNonNull(title);
            paragraphs = List.copyOf(paragraphs);
            rows = rows.stream().<List<String>>map(List::copyOf).toList();
        }
    }

    /** The section for an axis, or none. */
    Optional<Content> write(Results results);

    /** The section in the report's units. Override this too if the section has figures. */
    default Optional<Content> write(Results results, UnitSystem units) {
        return write(results);
    }
}
