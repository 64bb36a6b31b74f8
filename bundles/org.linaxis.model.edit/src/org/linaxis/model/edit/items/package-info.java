/** How EMF's viewers, and so Sirius's Model Explorer and Properties view, show and edit the model. */
@NonNullByDefault
package org.linaxis.model.edit.items;

import org.eclipse.jdt.annotation.NonNullByDefault;
