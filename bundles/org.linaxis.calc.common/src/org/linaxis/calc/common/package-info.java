/** What the stock calculations share: the ids of their values, the phases of a cycle, and common inputs. */
@NonNullByDefault
package org.linaxis.calc.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
