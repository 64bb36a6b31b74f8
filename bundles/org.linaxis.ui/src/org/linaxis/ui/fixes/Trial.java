package org.linaxis.ui.fixes;

import java.util.List;
import org.linaxis.engine.Fix;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.model.edit.EditWords;
import org.linaxis.model.edit.Effect;
import org.linaxis.ui.style.Shown;

/** A fix that has been tried out on a copy. */
record Trial(Fix fix, AxisResult after, List<Effect> effects, List<String> changes) {
    static Trial of(Fix fix, AxisResult before) {
        AxisResult after = before.after(fix.edits());
        return new Trial(
                fix, after, Effect.between(before, after), EditWords.of(before.axis(), fix.edits(), Shown.units()));
    }
}
