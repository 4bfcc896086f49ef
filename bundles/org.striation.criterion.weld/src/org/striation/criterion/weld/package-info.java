/** The life of welds on the S-N curves of their standards. */
@NonNullByDefault
package org.striation.criterion.weld;

import org.eclipse.jdt.annotation.NonNullByDefault;
