/** CSPM scripts for Java programs. All that is public here is API. */
@NullMarked
package org.lockstep.script;

import org.jspecify.annotations.NullMarked;
