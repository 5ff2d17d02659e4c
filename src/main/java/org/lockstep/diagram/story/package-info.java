/** Walks through a witness or a search: what each step lights up, and what is said of it. */
@NullMarked
package org.lockstep.diagram.story;

import org.jspecify.annotations.NullMarked;
