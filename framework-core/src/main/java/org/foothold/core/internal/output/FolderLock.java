package org.foothold.core.internal.output;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.IoFailures;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other runs out of a folder.
 *
 * <p>It takes a file lock, which the system frees when the process ends, however it ends. The file systems of many
 * clusters have no locks. There an {@link OwnerFile} does the job.
 */
public final class FolderLock implements Closeable {
    /** Closing any channel to a file drops the process's lock on it, so a second run here must not even open it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Closer held = Closer.create();
    private final List<String> warnings = new ArrayList<>();
    private final @Nullable OwnerFile owner;

    /** The system's way to lock a file, as {@link FileChannel#tryLock()}. */
    @FunctionalInterface
    interface SystemLocks {
        @Nullable
        FileLock tryLock(FileChannel channel) throws IOException;
    }

    /**
     * Takes a folder. That lasts a minute if a run on another machine was killed in it, and there are no locks.
     *
     * @throws InputException if another run is writing the folder
     */
    public FolderLock(Path path) throws IOException {
        this(path, FileChannel::tryLock, Thread::sleep);
    }

    FolderLock(Path path, SystemLocks locks, OwnerFile.Sleeper sleeper) throws IOException {
        Path folder = path.toRealPath();
        if (!HELD.add(folder)) {
            throw busy(path, "");
        }
        held.register(() -> HELD.remove(folder));
        try {
            // A machine that has locks may share the folder with one that has none.
            boolean lockSuffices = lock(path, locks) && OwnerFile.list(path).isEmpty();
            owner = lockSuffices ? null : held.register(OwnerFile.acquire(path, sleeper, warnings::add));
        } catch (IOException | RuntimeException e) {
            held.close();
            throw e;
        }
    }

    /** Takes the file lock, and returns false if the file system has none. */
    private boolean lock(Path folder, SystemLocks locks) throws IOException {
        FileChannel channel = held.register(
                FileChannel.open(folder.resolve(Layout.LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        try {
            if (locks.tryLock(channel) == null) {
                throw busy(folder, "");
            }
            return true;
        } catch (ClosedChannelException | FileLockInterruptionException interrupted) {
            throw interrupted;
        } catch (IOException e) {
            // Java tells ENOSYS, ENOLCK and EOPNOTSUPP from other errors only in words. The file did open, though.
            warnings.add("The file system of " + folder + " has no locks (" + IoFailures.reason(e)
                    + "), so a file that names this process keeps other runs out.");
            return false;
        }
    }

    /** Returns the refusal of a second run. {@code who} is empty, or starts with a space. */
    static InputException busy(Path folder, String who) {
        return new InputException(
                "Another run is writing " + folder + who + ". Wait for it, or choose another folder with --out.");
    }

    /** Returns what the user should know if the folder is guarded by less than a file lock. */
    public Optional<String> warning() {
        return warnings.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", warnings));
    }

    /**
     * Checks that the folder is still this run's. Without locks, a run that is suspended for a minute can lose it.
     *
     * @throws org.foothold.core.FootholdException if another run has taken the folder
     */
    public void requireHeld() throws IOException {
        if (owner != null) {
            owner.requireHeld();
        }
    }

    /** Frees the folder, and fails as {@link #requireHeld} does if it was lost before. */
    @Override
    public void close() throws IOException {
        held.close();
    }
}
