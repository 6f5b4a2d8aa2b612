package org.dovela.design.record;

import org.dovela.model.units.Measure;

/** A value in SI units, and what it measures. */
public record Quantity(double value, Measure measure) {}
