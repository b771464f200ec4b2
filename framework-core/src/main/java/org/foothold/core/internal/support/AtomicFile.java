package org.foothold.core.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that gets its name only when it is complete. Until then it is hidden, and closing it throws it away. */
public final class AtomicFile implements Closeable {
    private static final String PREFIX = ".";
    private static final String SUFFIX = ".partial";

    private final Path target;
    private final Path partial;
    private final FileChannel channel;
    private final Writer writer;

    /** What a file is to hold. */
    @FunctionalInterface
    public interface Content {
        void writeTo(AtomicFile file) throws IOException;
    }

    public AtomicFile(Path target) throws IOException {
        this.target = target;
        partial = target.resolveSibling(PREFIX + target.getFileName() + SUFFIX);
        Files.deleteIfExists(partial);
        channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        writer = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
    }

    public static void write(Path target, Content content) throws IOException {
        try (AtomicFile file = new AtomicFile(target)) {
            content.writeTo(file);
            file.commit();
        }
    }

    /** Returns the name that a file has, or was to get if it is a partial one. */
    public static String finalName(Path file) {
        String name = file.getFileName().toString();
        boolean partial = name.startsWith(PREFIX) && name.endsWith(SUFFIX) && !name.equals(SUFFIX);
        return partial ? name.substring(PREFIX.length(), name.length() - SUFFIX.length()) : name;
    }

    /** Returns the file as UTF-8 text. */
    public Writer text() {
        return writer;
    }

    /** Returns the file as bytes. Use this or {@link #text}, and close neither. */
    public OutputStream bytes() {
        return Channels.newOutputStream(channel);
    }

    public void commit() throws IOException {
        writer.flush();
        channel.force(false);
        channel.close();
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(partial);
    }
}
