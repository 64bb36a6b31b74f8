package org.linaxis.sizing;

import org.linaxis.engine.Message;
import org.linaxis.engine.runtime.AxisResult;

/** The axis lacks what a search or a study starts from. The message is for the user. */
public final class Unsuitable extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public Unsuitable(String reason) {
        this(Message.plain(reason));
    }

    public Unsuitable(Message reason) {
        super(reason.toString());
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }

    /** Refuses an axis whose input the engine has refused. */
    public static void refuseUnsound(AxisResult result) throws Unsuitable {
        if (!result.problems().isEmpty()) {
            throw new Unsuitable(result.problems().get(0).message());
        }
    }
}
