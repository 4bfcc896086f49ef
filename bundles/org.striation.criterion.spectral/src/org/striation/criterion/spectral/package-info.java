/** Vibration fatigue in the frequency domain. */
@NonNullByDefault
package org.striation.criterion.spectral;

import org.eclipse.jdt.annotation.NonNullByDefault;
