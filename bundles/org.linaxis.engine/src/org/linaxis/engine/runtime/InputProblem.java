package org.linaxis.engine.runtime;

import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;

/**
 * A figure that cannot be right, or a part of a file that could not be read.
 *
 * @param path the element that it is in
 * @param attribute the attribute at fault, or empty
 * @param message a sentence that names the element, the figure and what it must be
 */
public record InputProblem(String path, String attribute, Message message) {
    /** The error that it gives an axis, on the part at fault where that is in the axis. */
    Finding finding(Axis axis) {
        return Finding.of(EngineRules.INPUT, axis.find(path).orElse(axis), Verdict.ERROR, message);
    }
}
