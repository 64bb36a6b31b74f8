/** Changes to the arrangement of an axis, with what has to follow them: adding, pasting and deleting parts, and stretching. */
@NonNullByDefault
package org.linaxis.model.edit.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
