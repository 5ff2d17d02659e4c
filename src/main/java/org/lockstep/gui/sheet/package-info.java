/** What a lecturer does with a sheet of exercises: writing it, handing it out, and grading it. */
@NullMarked
package org.lockstep.gui.sheet;

import org.jspecify.annotations.NullMarked;
