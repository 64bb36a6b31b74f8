/** One description for each kind of part, which the palette, templates, fixes, sizing and Sirius all use. */
@NonNullByDefault
package org.linaxis.kinds;

import org.eclipse.jdt.annotation.NonNullByDefault;
