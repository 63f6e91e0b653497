package org.pivotlp.verification.internal.stress;

import org.pivotlp.model.Model;

/** A model with its known answer. */
public record PlantedModel(Family family, Model model, KnownAnswer answer) {}
