package org.foothold.core.internal.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.IoFailures;
import org.foothold.core.internal.support.Json;
import org.jspecify.annotations.Nullable;

/**
 * An output folder that is read back, with its run.json, plan.json or fit.json. Whatever makes it unusable throws an
 * {@link InputException} that names the file and the remedy.
 *
 * @param checksums of its files; null if a release before 0.3.0 wrote it
 */
public record Stored<R extends Record>(
        Path folder, R record, @Nullable Map<String, String> checksums) {
    static final String UNFINISHED = " that is not finished. Run its command again: it continues where it stopped.";

    public static <R extends Record> Stored<R> read(Path folder, FolderKind kind, Class<R> type) {
        if (FolderKind.of(folder) != kind) {
            throw new InputException(folder + " holds a " + FolderKind.of(folder) + ", and no " + kind + ".");
        }
        return read(folder, kind, type, " Restore it from a copy, or repeat the " + kind + " into another folder.");
    }

    static <R extends Record> Stored<R> read(Path folder, FolderKind kind, Class<R> type, String remedy) {
        Path file = folder.resolve(kind.record);
        String damaged = file + " is damaged or changed, or was not written by Foothold." + remedy;
        try {
            int format = kind.format(folder);
            if (format > kind.latestFormat) {
                throw new InputException(file + " has format version " + format + ", but this Foothold reads up to "
                        + kind.latestFormat + ". Upgrade Foothold.");
            }
            Seal seal = format < 1 ? null : Json.MAPPER.readValue(file.toFile(), Seal.class);
            if (seal == null || !seal.fits(MoreFiles.asByteSource(file), "")) {
                throw new InputException(damaged);
            }
            R record = kind == FolderKind.RUN && format == 1
                    ? Json.MAPPER.treeToValue(
                            Format1.migrate(Json.MAPPER.readValue(file.toFile(), ObjectNode.class)), type)
                    : Json.MAPPER.readValue(file.toFile(), type);
            if (lacksAPart(record)) {
                throw new InputException(damaged);
            }
            return new Stored<>(folder, record, seal.checksums());
        } catch (JsonProcessingException | ReflectiveOperationException e) {
            throw new InputException(damaged, e);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    private static boolean lacksAPart(Record record) throws ReflectiveOperationException {
        for (RecordComponent part : record.getClass().getRecordComponents()) {
            if (part.getAccessor().invoke(record) == null) {
                return true;
            }
        }
        return record instanceof RunRecord run
                && run.cells().stream().map(RunRecord.CellInfo::success).anyMatch(Objects::isNull);
    }

    /** Opens the folder of a finished fit. Its report needs no table, but sends the reader to them. */
    public static Stored<FitRecord> fit(Path folder) {
        Stored<FitRecord> fit = read(folder, FolderKind.FIT, FitRecord.class);
        if (fit.record.fits().size() < fit.record.models()
                || fit.record.fits().stream().noneMatch(ModelFit::hasResult)) {
            throw new InputException(folder + " holds a fit" + UNFINISHED);
        }
        fit.verify(fit.checksums == null ? List.of() : Layout.FIT_TABLES, "Repeat the fit: it needs no new computing.");
        return fit;
    }

    /** Opens the folder of a plan. */
    public static Stored<PlanRecord> plan(Path folder) {
        Stored<PlanRecord> plan = read(folder, FolderKind.PLAN, PlanRecord.class);
        String remedy = "Repeat 'foothold plan' with the same --out.";
        plan.verify(Layout.PLAN_TABLES, remedy);
        try {
            return plan.record.searches().isEmpty()
                    ? new Stored<>(folder, PlanMigration.withSearches(folder, plan.record, remedy), plan.checksums)
                    : plan;
        } catch (IOException e) {
            throw cannotRead(folder, e);
        }
    }

    /** Checks that the files are as they were written. Without checksums, it sees only a file that ends in mid-line. */
    public void verify(Collection<String> names, String remedy) {
        for (String name : names) {
            Path file = folder.resolve(name);
            try {
                if (!Files.isRegularFile(file)) {
                    throw new InputException(folder + " has no " + name + ". " + remedy);
                }
                ByteSource lastByte = MoreFiles.asByteSource(file).slice(Math.max(0, Files.size(file) - 1), 1);
                boolean intact = checksums == null
                        ? Arrays.equals(lastByte.read(), new byte[] {'\n'})
                        : Checksum.of(name, file).sha256().equals(checksums.get(name));
                if (!intact) {
                    throw damaged(file, remedy);
                }
            } catch (IOException e) {
                throw cannotRead(file, e);
            }
        }
    }

    private static InputException cannotRead(Path file, IOException cause) {
        return new InputException("Cannot read " + file + ": " + IoFailures.reason(cause), cause);
    }

    static InputException damaged(Path file, String remedy) {
        return new InputException(file + " is damaged: it was cut or changed after it was written. " + remedy);
    }
}
