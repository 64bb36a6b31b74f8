package org.linaxis.drawing.scene;

import org.linaxis.engine.AttributeKey;

/**
 * A length in the drawing that stands for an attribute.
 *
 * @param label what it is, such as "Screw length"
 * @param value the length shown in mm, or NaN while the attribute is unset
 * @param base what the attribute is more than the length: a position may be shown as the distance from its neighbour
 */
public record Dimension(String label, String path, AttributeKey<?, Double> attribute, double value, double base) {}
