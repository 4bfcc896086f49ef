package org.striation.toolkit.strainlife;

import java.util.Optional;
import java.util.function.Function;
import org.striation.api.criterion.Location;
import org.striation.mechanics.TensorHistory;

/**
 * A detail that comes with a {@link YieldEnvelope}, by which {@code damageBound} can run the notch rule itself on a
 * shorter history than the location has.
 *
 * @param rule gives the true stress and strain for an elastic stress, with the location's residual stress; empty if the
 *     model fails or does not settle
 * @since 1.1
 */
public record NotchResponse(Function<TensorHistory, Optional<Location>> rule) {}
