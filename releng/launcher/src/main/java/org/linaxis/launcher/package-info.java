/** Starts the OSGi framework and one application in it, in the same way on every operating system. */
@NonNullByDefault
package org.linaxis.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
