package org.linaxis.ui.canvas;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.linaxis.drawing.view.Overlay;
import org.linaxis.drawing.view.Strip;
import org.linaxis.drawing.view.View;
import org.linaxis.ui.style.Shown;

/** The switches of the drawing, which a new editor takes over from the last one used. */
final class Settings {
    private Settings() {}

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.linaxis.ui.canvas");
    }

    static View view() {
        return new View(
                0,
                0,
                null,
                choice("overlay", Overlay.NONE),
                choice("strip", Strip.SPEED),
                node().getBoolean("topView", true),
                true,
                Shown.units());
    }

    static void remember(View view) {
        node().put("overlay", view.overlay().name());
        node().put("strip", view.strip().name());
        node().putBoolean("topView", view.topView());
    }

    private static <E extends Enum<E>> E choice(String key, E fallback) {
        try {
            return Enum.valueOf(fallback.getDeclaringClass(), node().get(key, fallback.name()));
        } catch (IllegalArgumentException e) {
            return fallback;
        }
    }
}
