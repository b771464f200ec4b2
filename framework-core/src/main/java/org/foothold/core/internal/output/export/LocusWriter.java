package org.foothold.core.internal.output.export;

import java.io.IOException;

/** Writes one format. Its constructor writes the headers. */
interface LocusWriter {
    void write(Locus locus) throws IOException;
}
