package org.dovela.analysis;

/** A factor on a case's loads at which the structure buckles, and the shape that its joints take, at any scale. */
public record BucklingMode(double factor, Response shape) {}
