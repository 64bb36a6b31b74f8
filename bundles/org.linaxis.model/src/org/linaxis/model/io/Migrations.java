package org.linaxis.model.io;

import java.util.List;
import java.util.function.Consumer;

/**
 * Brings the tree of an older file to today's format, before the metamodel is applied to it.
 *
 * @param steps one for each change of format: the first turns the root of format 1 into that of format 2
 */
record Migrations(List<Consumer<XmlElement>> steps) {
    /** A new format adds its step here and raises the number in the metamodel's namespace. */
    static final Migrations STOCK = new Migrations(List.of(WaiverCauses::add));

    /** The format that the steps lead to. */
    int current() {
        return steps.size() + 1;
    }

    void bringUpToDate(XmlElement root, int format) {
        steps.subList(format - 1, steps.size()).forEach(step -> step.accept(root));
    }
}
