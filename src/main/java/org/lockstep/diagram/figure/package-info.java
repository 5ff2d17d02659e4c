/** What is drawn: the nodes and edges of each view, what they mean, and which are lit. */
@NullMarked
package org.lockstep.diagram.figure;

import org.jspecify.annotations.NullMarked;
