package org.linaxis.engine.runtime;

import java.util.List;
import org.linaxis.engine.parts.Axis;

/** A stock service that finds figures which contradict one another. It is asked once each figure is in its range. */
public interface InputCheck {
    List<InputProblem> problems(Axis axis);
}
