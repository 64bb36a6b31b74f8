package org.linaxis.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.linaxis.drawing.view.Overlay;
import org.linaxis.drawing.view.Strip;
import org.linaxis.drawing.view.View;
import org.linaxis.engine.Message;
import org.linaxis.ui.style.Fonts;

/** The switches above the canvas: overlay, strip, top view and zoom. */
final class ViewBar {
    private final AxisCanvas canvas;
    private final ToolBar bar;
    private final List<Runnable> updates = new ArrayList<>();

    ViewBar(Composite parent, AxisCanvas canvas) {
        this.canvas = canvas;
        bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT | SWT.WRAP);
        bar.setFont(Fonts.small());
        Screen screen = new Screen(bar);
        button(
                screen.image("zoom-out"),
                "Zoom out (−)",
                () -> canvas.scrolling().zoom(1 / Scrolling.ZOOM_STEP));
        button(screen.image("zoom-in"), "Zoom in (+)", () -> canvas.scrolling().zoom(Scrolling.ZOOM_STEP));
        button(screen.image("fit"), "Fit to window (F)", canvas.scrolling()::fit);
        separator();
        strips();
        separator();
        overlay(Overlay.SAG, "Sag");
        overlay(Overlay.WHIRL, "Whirl");
        overlay(Overlay.BUCKLING, "Buckling");
        separator();
        toggle("Top view", "Show the rails and blocks from above", View::topView, (view, on) -> view.withTopView(on));
        updates.forEach(Runnable::run);
    }

    Control control() {
        return bar;
    }

    private ToolItem separator() {
        return new ToolItem(bar, SWT.SEPARATOR);
    }

    private void button(Image image, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(image);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            action.run();
            canvas.control().setFocus();
        });
    }

    private void overlay(Overlay overlay, String text) {
        toggle(
                text,
                "Draw the " + Message.inSentence(overlay.label()) + " over the screw",
                view -> view.overlay() == overlay,
                (view, on) -> view.with(on ? overlay : Overlay.NONE));
    }

    private void toggle(String text, String tip, Predicate<View> isOn, BiFunction<View, Boolean, View> change) {
        ToolItem item = new ToolItem(bar, SWT.CHECK);
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> show(change.apply(canvas.view(), item.getSelection())));
        updates.add(() -> item.setSelection(isOn.test(canvas.view())));
    }

    private void strips() {
        ToolItem item = new ToolItem(bar, SWT.DROP_DOWN);

        MenuManager menu = new MenuManager();
        for (Strip strip : Strip.values()) {
            Action choice = new Action(strip.label(), IAction.AS_RADIO_BUTTON) {
                @Override
                public void run() {
                    if (isChecked()) {
                        show(canvas.view().with(strip));
                    }
                }
            };
            menu.add(choice);
            updates.add(() -> choice.setChecked(canvas.view().strip() == strip));
        }
        item.addListener(SWT.Selection, event -> {
            Menu list = menu.createContextMenu(bar);
            list.setLocation(bar.toDisplay(item.getBounds().x, item.getBounds().height));
            list.setVisible(true);
        });
        item.addDisposeListener(event -> menu.dispose());
        updates.add(() -> item.setText("Plot: " + word(canvas.view().strip())));
    }

    private static String word(Strip strip) {
        return strip.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private void show(View view) {
        canvas.setView(view);
        Settings.remember(view);
        updates.forEach(Runnable::run);
        canvas.control().setFocus();
    }
}
