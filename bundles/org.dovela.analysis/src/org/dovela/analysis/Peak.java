package org.dovela.analysis;

/** An extreme value and its distance from end I. */
public record Peak(double station, double value) {}
