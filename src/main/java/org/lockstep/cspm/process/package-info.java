/**
 * Roscoe's operational semantics, and the way from a process to a network. {@code Terms} numbers the states of sequential
 * processes and works out the moves of each once. {@link org.lockstep.cspm.process.Blueprints} turns the parallel, hiding
 * and renaming operators above them into a tree. An {@code Outline} does that for a network under a prefix or a choice.
 */
@NullMarked
package org.lockstep.cspm.process;

import org.jspecify.annotations.NullMarked;
