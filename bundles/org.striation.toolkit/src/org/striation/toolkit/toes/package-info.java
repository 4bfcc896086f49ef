/** Finds the toes of welds on a mesh, and the way from them along the plate and through it. Lengths are in mm. */
@NonNullByDefault
package org.striation.toolkit.toes;

import org.eclipse.jdt.annotation.NonNullByDefault;
