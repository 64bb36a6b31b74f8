package org.linaxis.engine;

import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.snapshot.Models;

/** Lets a bundle's tests run its calculations beside the stock ones, in OSGi or on a plain class path. */
public final class Trial {
    private static final Engine ENGINE = Engine.installed();

    private Trial() {}

    /** Checks an axis with every installed calculation, under the default limits. */
    public static Results check(Draft axis) {
        return ENGINE.check(Models.machine(Draft.of(Machine.class).withChild(Machine.AXES, axis)))
                .axes()
                .get(0);
    }
}
