/** Running a system by hand, alone or with the specification following. */
@NullMarked
package org.lockstep.gui.explore;

import org.jspecify.annotations.NullMarked;
