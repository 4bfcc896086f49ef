/** Loads that shake a part: random, sine and transient inputs, through modes or transfer functions. */
@NonNullByDefault
package org.striation.load.vibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
