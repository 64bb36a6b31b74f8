package org.linaxis.ui.canvas;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Lettering;
import org.linaxis.drawing.scene.TextMeasure;
import org.linaxis.drawing.scene.Theme;
import org.osgi.framework.FrameworkUtil;

/** The fonts, colours and icons of one control, which last as long as it does. */
final class Screen implements TextMeasure {
    /** A drag makes new numbers without end, so the widths that are kept are limited. */
    private static final int MOST_WIDTHS = 4000;

    private final Control control;
    private final ResourceManager resources;
    private final Map<Lettering, Font> fonts = new HashMap<>();
    private final Map<Words, Point> extents = new HashMap<>();

    private record Words(String text, Font font) {}

    Screen(Control control) {
        this.control = control;
        resources = new LocalResourceManager(JFaceResources.getResources(), control);
    }

    static Theme theme() {
        return org.linaxis.ui.style.Theme.isDark() ? Theme.DARK : Theme.LIGHT;
    }

    static Color colour(Ink ink, Theme theme) {
        int rgb = ink.rgb(theme);
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** The icon of a name such as "ball-screw". */
    static ImageDescriptor icon(String name) {
        String file = "icons/" + name + ".svg";
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Screen.class).getEntry(file));
    }

    Image image(String name) {
        return resources.get(icon(name));
    }

    Font font(Lettering lettering) {
        return fonts.computeIfAbsent(lettering, key -> {
            int points = (int) Math.round(key.size() * 72 / control.getDisplay().getDPI().y + 0.3);
            return resources.create(FontDescriptor.createFrom(JFaceResources.getDialogFont())
                    .setHeight(points)
                    .setStyle(key.bold() ? SWT.BOLD : SWT.NORMAL));
        });
    }

    Point extent(String text, Lettering lettering) {
        if (extents.size() > MOST_WIDTHS) {
            extents.clear();
        }
        return extents.computeIfAbsent(new Words(text, font(lettering)), words -> {
            GC gc = new GC(control);
            try {
                gc.setFont(words.font());
                return gc.stringExtent(words.text());
            } finally {
                gc.dispose();
            }
        });
    }

    @Override
    public double width(String text, Lettering lettering) {
        return text.isEmpty() ? 0 : extent(text, lettering).x;
    }
}
