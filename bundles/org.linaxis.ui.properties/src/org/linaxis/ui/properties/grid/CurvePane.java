package org.linaxis.ui.properties.grid;

import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.CurvePoint;
import org.linaxis.engine.parts.Motor;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.properties.form.Children;
import org.linaxis.ui.style.Fonts;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;

/** The torque-speed curve of the selected motor, as a table. It takes no room while anything else is selected. */
public final class CurvePane extends Composite {
    private static final int MOST_ROWS = 6;

    private final MachineDocument document;
    private final BiConsumer<String, Tone> messages;
    private final GridData room = GridDataFactory.fillDefaults().exclude(true).create();
    private @Nullable Grid grid;

    public CurvePane(Composite parent, MachineDocument document, BiConsumer<String, Tone> messages) {
        super(parent, SWT.NONE);
        this.document = document;
        this.messages = messages;
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 4, 0)
                .spacing(0, 0)
                .applyTo(this);
        Theme.panel(this);
        Label title = new Label(this, SWT.NONE);
        title.setText("Torque-speed curve");
        title.setFont(Fonts.bold());
        GridDataFactory.fillDefaults().indent(10, 0).applyTo(title);
        setLayoutData(room);
        setVisible(false);
    }

    /** Shows the curve that a part has or is a point of. */
    public void show(Part part) {
        Part motor = part instanceof CurvePoint
                ? Children.parent(document.snapshot(), part).orElse(part)
                : part;
        Grid table = grid;
        int height = 0;
        if (motor instanceof Motor) {
            RowStore store = RowStore.of(document, motor);
            if (table == null) {
                table = new Grid(this, store, messages);
                grid = table;
                GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
            }
            table.show(store);
            table.follow(part.path());
            height = table.shape().header()
                    + (Math.min(MOST_ROWS, store.rows().size() + 1) + 1)
                            * table.shape().rowHeight()
                    + 4;
        } else if (table != null) {
            table.endEdit();
        }
        if (height != room.heightHint) {
            room.heightHint = height;
            room.exclude = height == 0;
            setVisible(height > 0);
            getParent().layout(true, true);
        }
    }
}
