package org.linaxis.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An immutable view of one element of a machine. Every part also implements the typed view of its kind from
 * {@code org.linaxis.engine.parts}. Here, types, attributes and children go by their names in the file; a name
 * that the type does not have is a programming error and throws {@link IllegalArgumentException}.
 *
 * @noimplement
 */
public interface Part {
    /** The element's type, such as {@code BallScrew}. */
    String type();

    /** Whether the element is of this type or of a kind of it, as a {@code BallScrew} is a {@code Screw}. */
    boolean is(String type);

    /** The element's place in the machine, such as {@code axes[0]/bearings[1]}. The machine's is empty. */
    String path();

    /** What a message calls the element, such as "X bearing 2". */
    String label();

    /** Whether the designer has set the attribute. A default does not count. */
    boolean has(String attribute);

    /**
     * The attribute or its default, with its unit and origin. A choice or flag has a figure too, so that a result can
     * show that it rests on one.
     *
     * @throws MissingInput if it is unset and has no default
     */
    Figure figure(String attribute);

    /** The attribute or its default, if it has either. */
    Optional<Figure> optionalFigure(String attribute);

    /**
     * The bare number of {@link #figure}, in the attribute's unit.
     *
     * @throws MissingInput if it is unset and has no default
     */
    double number(String attribute);

    /** A text attribute, or the literal of a choice or of its default. */
    Optional<String> text(String attribute);

    /** A true-or-false attribute or its default. */
    boolean flag(String attribute);

    /** The single child of this name, if it is there. */
    Optional<Part> child(String name);

    /**
     * The single child of this name.
     *
     * @throws MissingInput if it is not there
     */
    Part require(String name);

    /** The children of this name, in the file's order. */
    List<Part> children(String name);

    /** This element and everything in it, parents first. */
    Stream<Part> tree();

    /** This element or one in it, by its {@link #path}. */
    Optional<Part> find(String path);

    /** This element as it would be after the edits. All their paths refer to the state before the first. */
    Part with(List<Edit> edits);

    /** The element's content, detached from its place. */
    Draft draft();
}
