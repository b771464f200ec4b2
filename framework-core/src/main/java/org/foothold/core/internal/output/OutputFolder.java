package org.foothold.core.internal.output;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.AtomicFile;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.Numbers;

/**
 * A folder that one run, plan or fit is writing. It replaces no file but those of its kind, keeps a copy of any that
 * was changed since, and records the checksums of what it writes.
 */
public final class OutputFolder implements Closeable {
    private static final String ELSEWHERE = " Choose another folder with --out";
    private static final String KEPT = ".changed";

    private final Path path;
    private final FolderKind kind;
    private final FolderLock lock;
    private final Map<String, String> checksums = new TreeMap<>();
    private final Set<String> repaired = new LinkedHashSet<>();
    private final List<String> edited = new ArrayList<>();
    private boolean keptAny;

    /**
     * Takes a folder that passes {@link #check}.
     *
     * @param overwrite whether to remove the files of this kind
     * @param inputs the files that the command reads, none of which it may replace
     */
    public OutputFolder(Path path, FolderKind kind, boolean overwrite, Collection<Path> inputs) throws IOException {
        this.path = path;
        this.kind = kind;
        checkWritable(path, kind);
        lock = new FolderLock(Files.createDirectories(path));
        try {
            check(path, kind, overwrite, inputs);
            if (overwrite) {
                clear();
            }
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static void checkWritable(Path path, FolderKind kind) {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(existing + (Files.isDirectory(existing) ? " cannot be written" : " is a file")
                    + ", so the " + kind + " cannot go there." + ELSEWHERE + ".");
        }
    }

    /** Throws an {@link InputException} if the folder cannot be written, or work of others would be lost. It changes nothing. */
    public static void check(Path path, FolderKind kind, boolean overwrite, Collection<Path> inputs)
            throws IOException {
        checkWritable(path, kind);
        // A user may well have a plan.json of their own.
        Optional<FolderKind> held = FolderKind.in(path);
        boolean known = held.isPresent() && (held.get() != FolderKind.PLAN || FolderKind.PLAN.format(path) > 0);
        if (known && held.get() != kind) {
            throw new InputException(path + " holds a " + held.get() + ", whose report the " + kind + " would replace."
                    + ELSEWHERE + ".");
        }
        for (Path file : kind.files(path)) {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.isSameFile(file, input)) {
                    throw new InputException(
                            "The " + kind + " reads " + input + ", and would replace it." + ELSEWHERE + ".");
                }
            }
            if (!known && !overwrite && file.endsWith(AtomicFile.finalName(file))) {
                throw new InputException(path + " holds " + path.relativize(file) + ", which no known " + kind
                        + " wrote." + remedy(kind));
            }
        }
    }

    private static String remedy(FolderKind kind) {
        return ELSEWHERE + (kind == FolderKind.PLAN ? "." : ", or replace it with --overwrite.");
    }

    /** Removes the files of its kind, and the folders that this leaves empty. */
    public void clear() throws IOException {
        checksums.clear();
        for (Path file : kind.files(path)) {
            Files.delete(file);
        }
        for (String name : List.of(Layout.FIGURES, Layout.GENETICS, Layout.FITTED_FILES)) {
            String[] within = path.resolve(name).toFile().list();
            if (within != null && within.length == 0 && !Files.isSymbolicLink(path.resolve(name))) {
                Files.delete(path.resolve(name));
            }
        }
    }

    public Path path() {
        return path;
    }

    /** Returns what an earlier command of the same kind has left. */
    public <R extends Record> Optional<Stored<R>> earlier(Class<R> type) {
        return FolderKind.in(path).filter(kind::equals).map(held -> Stored.read(path, kind, type, remedy(kind)));
    }

    /** Returns the refusal of a folder that holds {@code other} work. */
    public InputException refusal(String other) {
        return new InputException(path + " holds " + other + "." + remedy(kind));
    }

    /** Sets aside the files of earlier work that were changed. A journal stays, since each line has its own checksum. */
    public void takeOver(Stored<?> earlier) throws IOException {
        Map<String, String> files = requireNonNullElse(earlier.checksums(), Map.of());
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (!Layout.JOURNALS.contains(file.getKey())) {
                keepIfIntact(file.getKey(), file.getValue());
            }
        }
    }

    /** Tells whether a file still has its checksum. If not, it is set aside, and the caller must write it again. */
    boolean keepIfIntact(String name, String checksum) throws IOException {
        Path file = path.resolve(name);
        // The names come from a file, and must not lead out of the folder.
        if (!name.matches("(" + Layout.GENETICS + "/)?\\w[\\w.-]*")) {
            return false;
        } else if (Files.isRegularFile(file) && Checksum.of(name, file).sha256().equals(checksum)) {
            checksums.put(name, checksum);
            return true;
        }
        setAside(name);
        return false;
    }

    private void setAside(String name) throws IOException {
        noteRepair(name);
        Path kept = path.resolve(name + KEPT);
        for (int copy = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); copy++) {
            kept = path.resolve(name + KEPT + "-" + copy);
        }
        if (Files.exists(path.resolve(name))) {
            Files.move(path.resolve(name), kept);
            keptAny = true;
        }
    }

    /** Notes for {@link #damage} that a file is damaged, and is being written again. */
    void noteRepair(String name) {
        repaired.add(name);
    }

    /** Writes a file that users may edit. One that is there already stays, unless it is only a beginning of {@code content}. */
    public void writeUnlessEdited(String name, ByteSource content) throws IOException {
        Path file = path.resolve(name);
        if (Files.exists(file)) {
            if (!MoreFiles.asByteSource(file).contentEquals(content.slice(0, Files.size(file)))) {
                edited.add(file + " differs from what the " + kind
                        + " writes, and is left as it is. To get the original, move it away and repeat the " + kind
                        + ".");
            } else if (Files.size(file) < content.size()) {
                setAside(name);
            }
        }
        if (!Files.exists(file)) {
            MoreFiles.createParentDirectories(file);
            AtomicFile.write(file, out -> content.copyTo(out.bytes()));
        }
    }

    /** Takes the checksum of a file that has just been written, for the record, and returns it. */
    String recordChecksum(String name) throws IOException {
        String checksum = Checksum.of(name, path.resolve(name)).sha256();
        checksums.put(name, checksum);
        return checksum;
    }

    /** Writes run.json, plan.json or fit.json, with the checksums so far and those of the files just {@code written}. */
    public void save(Record record, Collection<String> written) throws IOException {
        requireHeld();
        for (String name : written) {
            recordChecksum(name);
        }
        // The draws of a fit would take a line for each number.
        ObjectWriter json = kind == FolderKind.FIT ? Json.MAPPER.writer() : Json.PRETTY;
        AtomicFile.write(path.resolve(kind.record), file -> Seal.write(file.bytes(), json, record, checksums, ""));
    }

    void requireHeld() throws IOException {
        lock.requireHeld();
    }

    /** Returns what the user should know if the folder is guarded by less than a file lock. */
    public Optional<String> lockWarning() {
        return lock.warning();
    }

    /** Returns sentences on the files that were not as they had been written. */
    public List<String> damage() {
        List<String> sentences = new ArrayList<>(edited);
        if (!repaired.isEmpty()) {
            int others = repaired.size() - 1;
            sentences.add(path.resolve(repaired.iterator().next())
                    + (others == 0 ? " was" : " and " + Numbers.counted(others, "other file") + " were")
                    + " cut, changed or removed, so Foothold writes " + (others == 0 ? "it" : "them") + " again."
                    + (keptAny ? " What was there is kept, with " + KEPT + " added to its name." : ""));
        }
        return sentences;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
