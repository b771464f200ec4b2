package org.foothold.core.internal.data;

import com.google.common.io.MoreFiles;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** Opens a file that may be packed with gzip or bgzip, which is told from its content and not from its name. */
final class Gzip {
    private static final int BUFFER = 1 << 16;
    private static final byte[] SIGNATURE = {0x1F, (byte) 0x8B};

    /** The empty block with which bgzip ends a file (SAM specification, "End-of-file marker"). */
    private static final byte[] LAST_BLOCK =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

    /** All blocks of bgzip start with the same bytes, up to their size. */
    private static final int BLOCK_START = 16;

    private Gzip() {}

    /** Returns the file's content, unpacked, as a stream that {@link #peek} can read. */
    static InputStream open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(
                    file + (Files.isDirectory(file) ? " is a folder, not a file" : " is not an ordinary file"));
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            if (!Arrays.equals(peek(in, SIGNATURE.length), SIGNATURE)) {
                return in;
            }
            if (Arrays.equals(peek(in, BLOCK_START), Arrays.copyOf(LAST_BLOCK, BLOCK_START))) {
                requireLastBlock(file);
            }
            return new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Returns the next bytes, and leaves them to be read again. */
    static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return bytes;
    }

    /** A file that was cut between two blocks would otherwise unpack without an error. */
    private static void requireLastBlock(Path file) throws IOException {
        byte[] last = MoreFiles.asByteSource(file)
                .slice(Math.max(0, Files.size(file) - LAST_BLOCK.length), LAST_BLOCK.length)
                .read();
        if (!Arrays.equals(last, LAST_BLOCK)) {
            throw new EOFException();
        }
    }
}
