package org.linaxis.model.io;

/**
 * Something in a file that could not be read.
 *
 * @param line its line, counted from 1
 * @param path the nearest element that could be read, such as {@code axes[0]/bearings[1]}; the machine's is empty
 * @param attribute the attribute as the file spells it, or empty
 * @param type the label of that element's type
 * @param objection what follows a name for that element to say what is wrong and how to correct it
 */
public record FileProblem(int line, String path, String attribute, String type, String objection) {
    /** The sentences, without the file and line. */
    public String message() {
        return message(type);
    }

    /** The same for a reader who knows the element by another name than its type. */
    public String message(String name) {
        return name + objection;
    }
}
