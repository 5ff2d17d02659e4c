/**
 * The functional language of CSPM. A process is a value too: an expression with the values that it has captured, whose
 * outermost {@link org.lockstep.cspm.evaluation.Operator} is worked out only when somebody asks.
 */
@NullMarked
package org.lockstep.cspm.evaluation;

import org.jspecify.annotations.NullMarked;
