package org.lockstep.lts;

/** A system with the name that assertions and explanations call it by. */
public record NamedLts(String name, Lts lts) {}
