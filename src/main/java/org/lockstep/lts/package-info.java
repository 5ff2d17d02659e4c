/**
 * The immutable labelled transition system, what can be read off it directly, and the means to follow and stop long
 * work on it.
 *
 * <pre>{@code
 * Lts machine = new LtsBuilder("idle").add("idle", "coin", "paid").add("paid", "tea", "idle").build();
 * Lts free = Hiding.parse("coin").apply(machine);
 * }</pre>
 */
@NullMarked
package org.lockstep.lts;

import org.jspecify.annotations.NullMarked;
