/**
 * Where in an answer the user is: the current step, and the node pointed at. Every view lights up what goes with them.
 *
 * <pre>{@code
 * tour.guide().next();
 * Optional<Spotlight> step = tour.spotlight().get();
 * }</pre>
 */
@NullMarked
package org.lockstep.gui.guide;

import org.jspecify.annotations.NullMarked;
