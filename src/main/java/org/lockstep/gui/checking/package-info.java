/**
 * What is asked of the document, and what is known. The {@link org.lockstep.gui.checking.Scheduler} follows the {@link
 * org.lockstep.gui.checking.Question} and runs every check; {@link org.lockstep.gui.checking.Answers} and {@link
 * org.lockstep.gui.checking.Verdicts} only read its results.
 *
 * <pre>{@code
 * question.ask(claim);
 * Updates.follow(() -> show(answers.chosen().get()), answers.chosen());
 * }</pre>
 */
@NullMarked
package org.lockstep.gui.checking;

import org.jspecify.annotations.NullMarked;
