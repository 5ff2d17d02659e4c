/** The lists of the workspace's systems and assertions. */
@NullMarked
package org.lockstep.gui.sidebar;

import org.jspecify.annotations.NullMarked;
