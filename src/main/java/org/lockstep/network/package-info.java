/**
 * Components, and the rules by which they move together. It depends on no class of CSPM's, and on no model.
 *
 * <p>A {@link org.lockstep.network.Blueprint} is a tree of operators over components. A {@link
 * org.lockstep.network.Network} compiles it into a table for each component and a flat list of rules. A {@link
 * org.lockstep.network.Machine} runs those on packed states, and an {@link org.lockstep.network.Unfolding} numbers the
 * states that somebody asks for.
 *
 * <pre>{@code
 * Unfolding states = Network.of(blueprint, monitor).unfolding();
 * states.explore(1000);
 * Lts start = states.toLts();
 * }</pre>
 */
@NullMarked
package org.lockstep.network;

import org.jspecify.annotations.NullMarked;
