/** The descriptions of the parts, but for the supports. */
@NonNullByDefault
package org.linaxis.kinds.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
