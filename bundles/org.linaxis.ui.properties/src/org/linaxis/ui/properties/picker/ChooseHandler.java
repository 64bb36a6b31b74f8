package org.linaxis.ui.properties.picker;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.ui.document.DocumentHandler;
import org.linaxis.ui.document.MachineDocument;

/** Opens the catalogue for the selected part: for a guide, for its blocks or bushings; for an axis, for its screw. */
public final class ChooseHandler extends DocumentHandler {
    private static final Map<String, String> MAIN_PART =
            Map.of("Axis", "screw", "ProfileRailGuide", "block", "RoundShaftGuide", "bushing", "Drive", "motor");

    @Override
    protected boolean canRun(MachineDocument document) {
        return document.selectedParts().stream()
                .limit(1)
                .anyMatch(part -> part instanceof Component || MAIN_PART.containsKey(part.type()));
    }

    @Override
    protected void run(MachineDocument document, Shell shell, ExecutionEvent event) {
        Part part = document.selectedParts().get(0);
        String slot = MAIN_PART.get(part.type());
        Optional<Part> target = slot == null ? Optional.of(part) : part.child(slot);
        if (target.isPresent()) {
            PartPicker.replace(shell, document, target.get(), "");
        } else if (slot != null) {
            PartPicker.add(shell, document, PartType.of(part).slot(slot).type());
        }
    }
}
