package org.foothold.core.internal.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter.Inclusion;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.export.ExportFiles;
import org.foothold.core.internal.io.AtomicFile;
import org.foothold.core.internal.io.Json;
import org.foothold.core.internal.results.Layout.FigureName;

/** What an output folder holds. The names of its files tell those that Foothold may replace from a user's own. */
public enum FolderKind {
    RUN(
            Layout.RUN,
            "format_version",
            RunRecord.FORMAT_VERSION,
            Layout.RUN_TABLES,
            FigureName.OVER_TIME,
            FigureName.AGREEMENT),
    FIT(
            Layout.FIT_RECORD,
            "fit_format_version",
            FitRecord.FORMAT_VERSION,
            Layout.FIT_TABLES,
            FigureName.FIT,
            FigureName.SUMMARIES),
    PLAN(
            Layout.PLAN_RECORD,
            "plan_format_version",
            PlanRecord.FORMAT_VERSION,
            Layout.PLAN_TABLES,
            FigureName.SEARCH,
            FigureName.SEARCH);

    final String record;
    final int latestFormat;
    private final String formatKey;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    final List<String> tables;

    private final Pattern figures;

    FolderKind(
            String record, String formatKey, int latestFormat, List<String> tables, FigureName first, FigureName last) {
        this.record = record;
        this.formatKey = formatKey;
        this.latestFormat = latestFormat;
        this.tables = tables;
        figures = Pattern.compile(EnumSet.range(first, last).stream()
                .map(name -> name.numbered(1))
                .collect(Collectors.joining("|", "(", ")(-\\d+)?\\.(svg|png)")));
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
        try (JsonParser json = Json.MAPPER.createParser(Files.newInputStream(folder.resolve(record)))) {
            return new FilteringParserDelegate(
                            json, new JsonPointerBasedFilter("/" + formatKey), Inclusion.ONLY_INCLUDE_ALL, false)
                    .nextIntValue(0);
        } catch (JsonProcessingException | CharConversionException | NoSuchFileException e) {
            return 0;
        }
    }

    /** Returns the files in a folder that have the names of this kind's figures. */
    public List<Path> figures(Path folder) throws IOException {
        return list(folder.resolve(Layout.FIGURES), figures.asMatchPredicate());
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
