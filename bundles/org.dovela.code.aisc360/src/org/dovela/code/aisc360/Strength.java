package org.dovela.code.aisc360;

/** A design strength φRn and the clause that governs it. */
record Strength(double value, String clause) {
    Strength lesser(Strength other) {
        return other.value < value || Double.isNaN(other.value) ? other : this;
    }
}
