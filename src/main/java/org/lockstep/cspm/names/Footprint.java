package org.lockstep.cspm.names;

/**
 * All that the meaning of an expression depends on in its script, whatever the comments, the layout and the other declarations.
 *
 * @param reachesOutside whether it may also depend on the systems beside the script
 */
public record Footprint(String digest, boolean reachesOutside) {}
