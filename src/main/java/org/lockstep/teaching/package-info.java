/**
 * CSP's semantics for people who are learning it: what a system shows after a trace and why, a search told line by
 * line, puzzles, and the judgement of one answer. Everything here answers in sentences, and nothing knows the window.
 *
 * <pre>{@code
 * Outlook after = Outlook.atStart(atm, monitor).after(List.of("req"));
 * System.out.println(after.asFailure(List.of("10")).why());
 * }</pre>
 */
@NullMarked
package org.lockstep.teaching;

import org.jspecify.annotations.NullMarked;
