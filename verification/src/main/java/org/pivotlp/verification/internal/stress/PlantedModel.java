package org.pivotlp.verification.internal.stress;

import org.pivotlp.model.Model;

/** A model with its known answer, which for an everyday model is {@link KnownAnswer#NONE}. */
public record PlantedModel(Family family, Model model, KnownAnswer answer) {}
