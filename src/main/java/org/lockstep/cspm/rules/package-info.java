/** CSP's firing rules as the textbooks state them, to show why a step is possible. No search uses these. */
@NullMarked
package org.lockstep.cspm.rules;

import org.jspecify.annotations.NullMarked;
