/** The semantics at close range: the facts of one node, the traces of both systems, and a question about one trace. */
@NullMarked
package org.lockstep.gui.state;

import org.jspecify.annotations.NullMarked;
