/** Where the user's files are. The launcher compiles this package too, so it uses nothing but the JDK. */
@NonNullByDefault
package org.linaxis.model.home;

import org.eclipse.jdt.annotation.NonNullByDefault;
