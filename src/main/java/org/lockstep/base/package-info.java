/** What has nothing to do with transition systems: integer lists, hash slots, wording, threads and bundled texts. */
@NullMarked
package org.lockstep.base;

import org.jspecify.annotations.NullMarked;
