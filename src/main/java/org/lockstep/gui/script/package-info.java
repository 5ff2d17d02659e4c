/** The editor of the workspace's CSPM script. */
@NullMarked
package org.lockstep.gui.script;

import org.jspecify.annotations.NullMarked;
