/** The growth of a crack by linear elastic fracture mechanics. */
@NonNullByDefault
package org.striation.criterion.crackgrowth;

import org.eclipse.jdt.annotation.NonNullByDefault;
