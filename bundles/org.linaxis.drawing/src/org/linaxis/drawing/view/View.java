package org.linaxis.drawing.view;

import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.drawing.scene.Scale;
import org.linaxis.engine.UnitSystem;

/**
 * How an axis is to be drawn.
 *
 * @param width the room in pixels
 * @param height the room in pixels; 0 leaves it to the drawing
 * @param scale null fits the whole axis into the room
 * @param interactive whether it is for the screen, with grips and hints, rather than for a document
 */
public record View(
        double width,
        double height,
        @Nullable Scale scale,
        Overlay overlay,
        Strip strip,
        boolean topView,
        boolean interactive,
        UnitSystem units) {
    /** A drawing for a document, as high as it needs to be, with the top view and the permissible speed. */
    public static View sheet(double width, UnitSystem units) {
        return new View(width, 0, null, Overlay.NONE, Strip.SPEED, true, false, units);
    }

    public View withRoom(double newWidth, double newHeight) {
        return new View(newWidth, newHeight, scale, overlay, strip, topView, interactive, units);
    }

    public View withScale(@Nullable Scale other) {
        return new View(width, height, other, overlay, strip, topView, interactive, units);
    }

    public View with(Overlay other) {
        return new View(width, height, scale, other, strip, topView, interactive, units);
    }

    public View with(Strip other) {
        return new View(width, height, scale, overlay, other, topView, interactive, units);
    }

    public View withTopView(boolean shown) {
        return new View(width, height, scale, overlay, strip, shown, interactive, units);
    }

    public View with(UnitSystem other) {
        return new View(width, height, scale, overlay, strip, topView, interactive, other);
    }
}
