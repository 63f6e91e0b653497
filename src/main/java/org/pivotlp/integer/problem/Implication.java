package org.pivotlp.integer.problem;

/** With a binary column at a value, another column's upper or lower bound is this. */
public record Implication(int binary, double value, int column, boolean isUpper, double bound) {}
