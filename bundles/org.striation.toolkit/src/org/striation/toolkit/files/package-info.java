/** Where files lie, and the lines of what a solver prints. */
@NonNullByDefault
package org.striation.toolkit.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
