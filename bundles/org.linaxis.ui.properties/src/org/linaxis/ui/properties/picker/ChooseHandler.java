package org.linaxis.ui.properties.picker;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.ChildKey;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Drive;
import org.linaxis.engine.parts.ProfileRailGuide;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.ui.document.DocumentHandler;
import org.linaxis.ui.document.MachineDocument;

/** Opens the catalogue for the selected part: for a guide, for its blocks or bushings; for an axis, for its screw. */
public final class ChooseHandler extends DocumentHandler {
    private static final Map<Class<? extends Part>, ChildKey<?>> MAIN_PART = Map.of(
            Axis.class,
            Axis.SCREW,
            ProfileRailGuide.class,
            ProfileRailGuide.BLOCK,
            RoundShaftGuide.class,
            RoundShaftGuide.BUSHING,
            Drive.class,
            Drive.MOTOR);

    @Override
    protected boolean canRun(MachineDocument document) {
        return document.selectedParts().stream()
                .limit(1)
                .anyMatch(part -> part instanceof Component
                        || MAIN_PART.containsKey(PartType.of(part).view()));
    }

    @Override
    protected void run(MachineDocument document, Shell shell, ExecutionEvent event) {
        Part part = document.selectedParts().get(0);
        ChildKey<?> slot = MAIN_PART.get(PartType.of(part).view());
        Optional<Part> target = slot == null ? Optional.of(part) : part.child(slot.name());
        if (target.isPresent()) {
            PartPicker.replace(shell, document, target.get(), "");
        } else if (slot != null) {
            PartPicker.add(shell, document, PartType.of(part).slot(slot.name()).type());
        }
    }
}
