/** A sheet of exercises: how it is handed out, and how answers to it are marked. */
@NullMarked
package org.lockstep.course;

import org.jspecify.annotations.NullMarked;
