package org.linaxis.engine;

/** A choice in the design of an axis. A {@link Declaration} may say which of them can cure a failure of a rule. */
public enum Aspect {
    /** The section, thread and ratings of screw and nut, the preload, and which of the two turns. */
    THREAD,
    /** The length of the screw and the places of its bearings, as the room for the nut and the stops sets them. */
    LENGTH,
    /** The bearings' ratings, and which of them locate. */
    BEARINGS,
    /** Whether a bearing clamps the shaft. */
    FIXITY,
    /** The kind, number and places of the supports. */
    SUPPORTS,
    /** The friction of sliding supports. */
    SUPPORT_FRICTION,
    /** The guide's parts. */
    GUIDE
}
