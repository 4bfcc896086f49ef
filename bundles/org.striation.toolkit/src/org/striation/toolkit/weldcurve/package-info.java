/** The S-N curves of welds: those of the standards, and users' own. */
@NonNullByDefault
package org.striation.toolkit.weldcurve;

import org.eclipse.jdt.annotation.NonNullByDefault;
