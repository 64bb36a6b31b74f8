package org.linaxis.ui.style;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Widget;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.UnitSystem;
import org.linaxis.model.edit.values.Values;
import org.osgi.service.prefs.Preferences;

/** The units in which the workbench shows figures, and reads those that are typed bare. Any thread may ask. */
public final class Shown {
    private static final String NODE = "org.linaxis.ui";
    private static final String KEY = "units";
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static volatile UnitSystem units = stored();

    private Shown() {}

    private static UnitSystem stored() {
        boolean inch = Platform.isRunning()
                && UnitSystem.INCH
                        .name()
                        .equals(InstanceScope.INSTANCE.getNode(NODE).get(KEY, ""));
        return inch ? UnitSystem.INCH : UnitSystem.METRIC;
    }

    public static UnitSystem units() {
        return units;
    }

    /** Switches at once, and for later starts. Call it on the UI thread. */
    public static void choose(UnitSystem chosen) {
        if (chosen != units) {
            units = chosen;
            Preferences node = InstanceScope.INSTANCE.getNode(NODE);
            node.put(KEY, chosen.name());
            SafeRunner.run(node::flush);
            // An earlier listener may have disposed of a later one's widget.
            LISTENERS.stream().filter(LISTENERS::contains).forEach(Runnable::run);
        }
    }

    /** Calls back after each switch, for as long as the widget lives. */
    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }

    /** For fields, which show and read an attribute's value. */
    public static Values values() {
        return new Values(units);
    }

    public static String unit(String modelUnit) {
        return units.unit(modelUnit);
    }

    public static String text(Message message) {
        return units.text(message);
    }

    public static String text(Figure figure) {
        return units.text(figure);
    }

    public static String text(double value, String modelUnit) {
        return units.text(value, modelUnit);
    }
}
