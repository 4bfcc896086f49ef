/** Stress-life of a counted stress, for the criteria that must agree on it. */
@NonNullByDefault
package org.striation.toolkit.stresslife;

import org.eclipse.jdt.annotation.NonNullByDefault;
