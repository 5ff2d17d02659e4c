/** What the panels share: the document, the question being asked of it, and the answers. For the FX thread only. */
@NullMarked
package org.lockstep.gui.model;

import org.jspecify.annotations.NullMarked;
