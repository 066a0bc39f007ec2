package dev.saltus.api.clock;

import dev.saltus.api.model.AdditiveModel;
import java.util.Optional;

/** The model of given parts. */
record ClockedParts(TimeChange timeChange, Optional<AdditiveModel> calendarPart)
    implements ClockedModel {}
