package org.foothold.core.internal.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.IoFailures;

/** Opens the tables that one experiment file names, each once, and keeps their checksums and notes. */
public final class TableFiles {
    private final Path experimentFile;
    private final Map<Request, Table> tables = new LinkedHashMap<>();
    private final Set<Checksum> checksums = new LinkedHashSet<>();
    private final Set<String> otherNotes = new LinkedHashSet<>();
    private final Map<String, Path> paths = new LinkedHashMap<>();

    private record Request(String path, Optional<String> sheet) {}

    public TableFiles(Path experimentFile) {
        this.experimentFile = experimentFile;
    }

    /**
     * Returns a table, or throws an IllegalArgumentException that says why it cannot be read.
     *
     * @param path as typed: relative to the experiment file
     */
    public Table open(String path, Optional<String> sheet) {
        return tables.computeIfAbsent(new Request(path, sheet), request -> read(path, file -> Table.open(file, sheet)));
    }

    public List<Checksum> checksums() {
        return List.copyOf(checksums);
    }

    /**
     * Reads a data file of any kind, and records its checksum.
     *
     * @param path as typed: relative to the experiment file
     * @throws IllegalArgumentException if there is no such file, or the reader refuses it
     */
    public <T> T read(String path, Function<Path, T> reader) {
        Path asTyped = experimentFile.resolveSibling(path);
        // A path that was typed on Windows may come to a cluster.
        Path file = Files.exists(asTyped) ? asTyped : experimentFile.resolveSibling(path.replace('\\', '/'));
        if (!Files.exists(file)) {
            throw new IllegalArgumentException("there is no file "
                    + file.toAbsolutePath().normalize() + ". Paths are relative to the experiment file.");
        }
        T content = reader.apply(file);
        try {
            checksums.add(Checksum.of(path, file));
            paths.put(path, file);
        } catch (IOException e) {
            throw new IllegalArgumentException(IoFailures.reason(e), e);
        }
        return content;
    }

    public Path experimentFile() {
        return experimentFile;
    }

    /** Returns the files that were read, by their paths as they were typed. */
    public Map<String, Path> paths() {
        return Collections.unmodifiableMap(paths);
    }

    /** Keeps a note on a file that is not a table. */
    public void note(String note) {
        otherNotes.add(note);
    }

    /** Returns the notes on all files, from the readings so far. */
    public List<String> notes() {
        return Stream.concat(tables.values().stream().flatMap(table -> table.notes().stream()), otherNotes.stream())
                .distinct()
                .toList();
    }
}
