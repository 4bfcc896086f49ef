/** What the sampler of weld toes tells the criteria that assess them. */
@NonNullByDefault
package org.striation.toolkit.weld;

import org.eclipse.jdt.annotation.NonNullByDefault;
