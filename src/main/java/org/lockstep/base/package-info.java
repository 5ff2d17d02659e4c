/** What uses no other package: integer lists, hash tables, wording, paths, threads, the phases of work and bundled texts. */
@NullMarked
package org.lockstep.base;

import org.jspecify.annotations.NullMarked;
