/** Vibration in the frequency domain: spectra, their moments, and the damage that they do. */
@NonNullByDefault
package org.striation.toolkit.spectra;

import org.eclipse.jdt.annotation.NonNullByDefault;
