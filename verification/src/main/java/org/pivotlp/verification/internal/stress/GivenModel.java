package org.pivotlp.verification.internal.stress;

import org.pivotlp.model.Model;

/** A given model, to be copied, and its answer. */
public record GivenModel(Model model, KnownAnswer answer) {}
