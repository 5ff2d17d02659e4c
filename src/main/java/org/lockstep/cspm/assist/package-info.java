/** What an editor offers for a script: its names and their uses, completions, mends, and edits of its layout. Nothing here evaluates. */
@NullMarked
package org.lockstep.cspm.assist;

import org.jspecify.annotations.NullMarked;
