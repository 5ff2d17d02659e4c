package org.lockstep.cspm.assist;

/** The characters {@code [from, to)} of a text. */
public record Range(int from, int to) {}
