package org.foothold.core.internal.run;

/** Is told how a run is going. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** Passes on something that the user should know. */
    default void note(String message) {}

    /** Starts the work that is left, counted in replicates and exact solutions. */
    default void start(long work) {}

    /** Reports work that is done. Any thread may call it. */
    default void advance(long work) {}

    /** Ends what {@link #start} began, also after a failure. */
    default void stop() {}
}
