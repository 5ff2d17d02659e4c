package org.lockstep.cspm.syntax;

import java.util.List;

/** What a text says, and the warnings about how it was read. */
public record Parsed<T>(T result, List<ScriptWarning> warnings) {}
