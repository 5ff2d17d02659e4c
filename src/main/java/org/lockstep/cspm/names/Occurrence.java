package org.lockstep.cspm.names;

import java.util.Optional;
import org.lockstep.cspm.syntax.Span;

/**
 * A name as it stands in a script, without any modules before it.
 *
 * @param declaration empty for a name that is built in, or from outside the script
 * @param global its name in the resolved tree, unless it is local
 */
public record Occurrence(Span span, Optional<Span> declaration, Optional<String> global) {}
