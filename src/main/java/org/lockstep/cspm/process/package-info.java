/**
 * Roscoe's operational semantics, in two layers. {@code Terms} numbers the states of sequential processes and works out
 * the moves of each once. A {@code Network} runs such components in parallel over an array of their numbers, so that no
 * term is ever built for a state of the whole. {@link org.lockstep.cspm.process.StateSpace} explores either.
 */
@NullMarked
package org.lockstep.cspm.process;

import org.jspecify.annotations.NullMarked;
