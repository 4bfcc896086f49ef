/** The samplers of the toes of welds, and of the wall under the surface. */
@NonNullByDefault
package org.striation.sampler.welds;

import org.eclipse.jdt.annotation.NonNullByDefault;
