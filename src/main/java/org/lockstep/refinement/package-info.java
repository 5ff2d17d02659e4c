/**
 * Decides refinement and the other assertions of CSP, with the antichain algorithms of Laveaux, Groote and Willemse,
 * and explains each failure.
 *
 * <pre>{@code
 * Assertion assertion = new Assertion.Refinement(specification, Model.FAILURES, implementation);
 * Result result = new Checker(CheckOptions.DEFAULT, new Monitor()).check(assertion);
 * System.out.println(result.explanation());
 * }</pre>
 */
@NullMarked
package org.lockstep.refinement;

import org.jspecify.annotations.NullMarked;
