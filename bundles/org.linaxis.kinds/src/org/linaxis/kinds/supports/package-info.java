/** The descriptions of the supports of a long screw. */
@NonNullByDefault
package org.linaxis.kinds.supports;

import org.eclipse.jdt.annotation.NonNullByDefault;
