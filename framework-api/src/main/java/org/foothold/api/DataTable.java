package org.foothold.api;

/** A table of data that an experiment file names by its path. Foothold reads it and records its checksum. */
public interface DataTable {
    /** Returns the file's name, for messages. */
    String name();
}
