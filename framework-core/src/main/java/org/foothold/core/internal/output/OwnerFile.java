package org.foothold.core.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.support.Json;

/**
 * A lease on a folder, for file systems without locks: a file that names the owning process, and holds a count of
 * heartbeats that the process keeps raising.
 *
 * <p>A run creates a file with a name of its own, and owns the folder if it then finds no other. Of two that start
 * together, the later to look must see the other's file, so they never both go on. Since no name is used twice,
 * removing the file of a dead run can never remove that of a live one.
 *
 * <p>Whether an owner lives is asked of the system if it ran on this machine. Otherwise its heartbeat is watched for a
 * while. No time stamps are compared, so the machines' clocks need not agree.
 */
final class OwnerFile implements Closeable {
    static final String PREFIX = ".owner-";
    static final int HEARTBEAT_SECONDS = 2;

    /** Long enough for a pause of the garbage collector or of a file server. */
    static final int SILENCE_SECONDS = 60;

    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "[0-9a-f-]{36}");
    private static final int LONGEST_BYTES = 4096;
    private static final int LONGEST_BACK_OFF_MILLIS = 200;

    private final Path folder;
    private final Path file;
    private final String process;
    private final Thread heart = new Thread(this::keepBeating, "foothold-heartbeat");
    private long heartbeats;
    private boolean closed;

    /** Waits, as {@link Thread#sleep(long)}. */
    @FunctionalInterface
    interface Sleeper {
        void sleep(long millis) throws InterruptedException;
    }

    private OwnerFile(Path folder) throws IOException {
        this.folder = folder;
        file = folder.resolve(PREFIX + UUID.randomUUID());
        process = Json.MAPPER.writeValueAsString(ProcessIdentity.current());
    }

    /** Takes the folder, or refuses if a live run owns it. */
    static OwnerFile acquire(Path folder, Sleeper sleeper, Consumer<String> warnings) throws IOException {
        try {
            while (true) {
                for (Path other : list(folder)) {
                    awaitEnd(folder, other, sleeper, warnings);
                    Files.deleteIfExists(other);
                }
                OwnerFile owner = new OwnerFile(folder);
                if (owner.claim()) {
                    owner.heart.setDaemon(true);
                    owner.heart.start();
                    return owner;
                }
                sleeper.sleep(new SplittableRandom().nextInt(LONGEST_BACK_OFF_MILLIS));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + folder);
        }
    }

    /** Returns the owner files in a folder, of live runs and of dead ones. */
    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> NAME.matcher(file.getFileName().toString()).matches())
                    .toList();
        }
    }

    /** Creates the file, and withdraws it unless it is the only one. */
    private boolean claim() throws IOException {
        boolean alone = false;
        try {
            write(StandardOpenOption.CREATE_NEW);
            alone = list(folder).stream().allMatch(file::equals);
            return alone;
        } finally {
            if (!alone) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Returns once the run that wrote a file is known to have ended, and refuses if it has not. */
    private static void awaitEnd(Path folder, Path file, Sleeper sleeper, Consumer<String> warnings)
            throws IOException, InterruptedException {
        try {
            String first = read(file);
            Optional<ProcessIdentity> owner = processIn(first);
            String who = owner.map(process -> " (process " + process.pid() + " on " + process.host() + ")")
                    .orElse("");
            if (owner.isPresent() && owner.get().isVisibleHere()) {
                if (owner.get().isRunning()) {
                    throw FolderLock.busy(folder, who);
                }
                return;
            }
            for (int second = 0; second < SILENCE_SECONDS; second++) {
                sleeper.sleep(1000);
                if (!read(file).equals(first)) {
                    throw FolderLock.busy(folder, who);
                }
            }
            warnings.accept("The run that was writing " + folder + who + " gave no sign of life for " + SILENCE_SECONDS
                    + " seconds, and is taken to have ended. If it is only suspended, cancel it.");
        } catch (NoSuchFileException ended) {
            // Its run has removed it, or a third run has.
        }
    }

    /** Opens the file anew each time, since only that makes NFS ask the server. */
    private static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(LONGEST_BYTES), UTF_8);
        }
    }

    /** Returns nothing for a file that is still being written, or whose writer was killed meanwhile. */
    private static Optional<ProcessIdentity> processIn(String text) {
        try {
            return Optional.ofNullable(
                    Json.MAPPER.readValue(text.lines().findFirst().orElse(""), ProcessIdentity.class));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    /** The text never gets shorter, so it is written in place, and no reader finds the file emptied. */
    private void write(StandardOpenOption mode) throws IOException {
        Files.writeString(file, process + "\n" + heartbeats++ + "\n", mode);
    }

    private void keepBeating() {
        try {
            while (true) {
                Thread.sleep(1000L * HEARTBEAT_SECONDS);
                beat();
            }
        } catch (InterruptedException released) {
            // The folder has been given up.
        }
    }

    synchronized void beat() {
        try {
            if (!closed) {
                write(StandardOpenOption.WRITE);
            }
        } catch (IOException e) {
            // The next beat may get through. If the folder is lost meanwhile, requireHeld says so.
        }
    }

    void requireHeld() throws IOException {
        try {
            read(file);
        } catch (NoSuchFileException e) {
            throw lost();
        }
    }

    private FootholdException lost() {
        return new FootholdException("This run no longer holds " + folder
                + ": another has taken it, perhaps while this one was suspended, so both may have written to it."
                + " When the other has ended, run again with --overwrite.");
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        heart.interrupt();
        if (!Files.deleteIfExists(file)) {
            throw lost();
        }
    }
}
