package org.linaxis.engine;

/**
 * One of the values of a choice, such as a bearing's fixity.
 *
 * @noimplement
 */
public interface Literal {
    /** Its name in the file. */
    String literal();
}
