package org.foothold.core.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.foothold.core.InputException;

/** Keeps other runs out of a folder. The system frees the lock when the process ends, however it ends. */
public final class FolderLock implements Closeable {
    /** Closing any channel to a file drops the process's lock on it, so a second run here must not even open it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    public FolderLock(Path path) throws IOException {
        folder = path.toRealPath();
        if (!HELD.add(folder)) {
            throw busy(path);
        }
        FileChannel opened = null;
        try {
            opened = FileChannel.open(folder.resolve(Layout.LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (opened.tryLock() == null) {
                throw busy(path);
            }
            channel = opened;
        } catch (IOException | RuntimeException e) {
            if (opened != null) {
                opened.close();
            }
            HELD.remove(folder);
            throw e;
        }
    }

    private static InputException busy(Path folder) {
        return new InputException(
                "Another run is writing " + folder + ". Wait for it, or choose another folder with --out.");
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
