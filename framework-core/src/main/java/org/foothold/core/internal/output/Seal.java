package org.foothold.core.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The last two keys of a folder's record, and of each line of its journal. Releases before 0.3.0 wrote neither.
 *
 * @param checksums the SHA-256 of the files that belong to it, by their paths within the folder
 * @param ownChecksum that of the JSON itself, with this value left empty
 */
record Seal(
        @Nullable Map<String, String> checksums, @Nullable String ownChecksum) {
    /** The own checksum lies within this many bytes of the end. */
    private static final int TAIL = 128;

    record Sealed(@JsonUnwrapped Object content, Map<String, String> checksums, String ownChecksum) {}

    /** Writes {@code content} with its seal and a line break. The seal holds only for the same {@code owner}. */
    static void write(OutputStream out, ObjectWriter json, Object content, Map<String, String> files, String owner)
            throws IOException {
        Hasher sum = Hashing.sha256().newHasher().putString(owner, UTF_8);
        json.writeValue(Funnels.asOutputStream(sum), new Sealed(content, files, ""));
        json.writeValue(out, new Sealed(content, files, sum.hash().toString()));
        out.write('\n');
    }

    /** Tells whether the {@code json} that this seal was read from is as it was written, as far as can be known. */
    boolean fits(ByteSource json, String owner) throws IOException {
        if (checksums == null || ownChecksum == null) {
            return checksums == null && ownChecksum == null;
        }
        long head = Math.max(0, json.size() - TAIL);
        Hasher sum = Hashing.sha256().newHasher().putString(owner, UTF_8);
        json.slice(0, head).copyTo(Funnels.asOutputStream(sum));
        String tail = json.slice(head, TAIL).asCharSource(ISO_8859_1).read();
        sum.putString(tail.replace(ownChecksum, "").stripTrailing(), ISO_8859_1);
        return sum.hash().toString().equals(ownChecksum);
    }
}
