package org.striation.toolkit.path;

/**
 * A detail by which the engine tells {@code damageBound} that its bounds so far have not skipped the location. A criterion
 * may then spend more on a closer one. Most have none, and take no notice.
 *
 * @param rung how many bounds came before, from 1; the engine climbs no further than the bounds fall
 * @since 1.1
 */
public record CloserLook(int rung) {}
