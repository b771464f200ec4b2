package org.foothold.core.internal.output;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.collect.ImmutableList;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.output.export.ExportFiles;
import org.foothold.core.internal.support.AtomicFile;
import org.foothold.core.internal.support.Json;

/** What an output folder holds. The names of its files tell those that Foothold may replace from a user's own. */
public enum FolderKind {
    RUN(Layout.RUN, RunRecord.FORMAT_VERSION, Layout.RUN_TABLES),
    FIT(Layout.FIT_RECORD, FitRecord.FORMAT_VERSION, Layout.FIT_TABLES),
    PLAN(Layout.PLAN_RECORD, PlanRecord.FORMAT_VERSION, Layout.PLAN_TABLES);

    final String record;
    final int latestFormat;
    private final ImmutableList<String> tables;

    /** The one key that every format of every kind has. */
    record Format(
            @JsonAlias({"plan_format_version", "fit_format_version"})
            int formatVersion) {}

    FolderKind(String record, int latestFormat, List<String> tables) {
        this.record = record;
        this.latestFormat = latestFormat;
        this.tables = ImmutableList.copyOf(tables);
    }

    /** Returns the kind whose record a folder has. */
    public static Optional<FolderKind> in(Path folder) {
        return Stream.of(values())
                .filter(kind -> Files.isRegularFile(folder.resolve(kind.record)))
                .findFirst();
    }

    /** Returns the same, or throws an {@link InputException} if there is none. */
    public static FolderKind of(Path folder) {
        return in(folder)
                .orElseThrow(() -> new InputException(folder + " is no result folder: it has no run.json,"
                        + " plan.json or fit.json. Give the folder that 'foothold run', 'plan' or 'fit' wrote."));
    }

    /** Returns the format version of a folder's record, or 0 if there is no record that Foothold wrote. */
    int format(Path folder) throws IOException {
        try {
            Format format = Json.MAPPER.readValue(folder.resolve(record).toFile(), Format.class);
            return format == null ? 0 : format.formatVersion();
        } catch (JsonProcessingException | CharConversionException e) {
            return 0;
        }
    }

    /** Returns the files in a folder that have the names of this kind's figures. */
    public List<Path> figures(Path folder) throws IOException {
        return list(
                folder.resolve(Layout.FIGURES),
                file -> Stream.of(Layout.FigureName.values())
                        .anyMatch(name ->
                                name.folder == this && file.matches(name.numbered(1) + "(-\\d+)?\\.(svg|png)")));
    }

    /** Returns all files of this kind. The record is last, so that a folder which is half cleared is still known. */
    List<Path> files(Path folder) throws IOException {
        List<Path> files = new ArrayList<>(list(folder, name -> tables.contains(name) || name.equals(Layout.REPORT)));
        files.addAll(figures(folder));
        if (this == RUN) {
            files.addAll(list(
                    folder.resolve(Layout.GENETICS), name -> name.equals(Layout.INDEX) || ExportFiles.isExport(name)));
            files.addAll(list(folder, Layout.JOURNALS::contains));
        } else if (this == FIT) {
            files.addAll(list(folder.resolve(Layout.FITTED_FILES), name -> name.matches("\\d+-.*")));
            files.addAll(list(folder, Layout.FITTED::equals));
        }
        files.addAll(list(folder, record::equals));
        return files;
    }

    private static List<Path> list(Path folder, Predicate<String> isOwn) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.of()) {
            return files.filter(file -> isOwn.test(AtomicFile.finalName(file)))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
