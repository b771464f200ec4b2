package org.foothold.api;

import java.util.List;

/** Implemented by a model that has something to tell the user, such as which rows of a data file it used. */
public interface ModelNotes {
    /** Returns whole sentences. They are printed by {@code validate} and {@code run}, and kept with the results. */
    List<String> notes();
}
