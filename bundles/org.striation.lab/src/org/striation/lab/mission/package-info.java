/** Fatigue damage spectra of signals and spectra, and test profiles of equal damage. */
@NonNullByDefault
package org.striation.lab.mission;

import org.eclipse.jdt.annotation.NonNullByDefault;
