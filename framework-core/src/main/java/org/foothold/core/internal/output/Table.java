package org.foothold.core.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.Estimate;

/** Reads the tables of a result folder. */
public final class Table {
    public static final String METHOD = "method";
    public static final String EXACT = "exact";
    public static final String SIMULATE = "simulate";
    public static final String STATUS = "status";
    public static final String REPLICATES = "replicates";
    public static final String DRIFT_STRENGTH = "drift_strength";
    public static final String SIZE = "size";

    /** The columns of sfs.csv: how many sampled copies carry the derived allele, and such sites for each locus. */
    public static final String DERIVED_COPIES = "derived_copies";

    public static final String SITES = "sites";

    private Table() {}

    /** A row, by the names of its columns in their order. */
    public record Row(Map<String, String> cells) {
        /** Returns a cell, which is empty if there is no such column. */
        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        public boolean isExact() {
            return text(METHOD).equals(EXACT);
        }

        public List<String> texts(List<String> columns) {
            return columns.stream().map(this::text).toList();
        }

        /** Returns the value of a column, with the standard error from the column after it. */
        public Optional<Estimate> estimate(String column) {
            String error = text(column + "_se");
            return Optional.of(text(column))
                    .filter(value -> !value.isEmpty())
                    .map(value -> new Estimate(
                            Double.parseDouble(value), error.isEmpty() ? Double.NaN : Double.parseDouble(error)));
        }
    }

    /** Passes on the rows one at a time, since a table can be long. A cell that {@code action} cannot read as a number is damage. */
    public static void forEachRow(Path file, Consumer<Row> action) throws IOException {
        try {
            forEachRow(file, MoreFiles.asByteSource(file), action);
        } catch (NumberFormatException e) {
            throw damaged(file, e);
        }
    }

    /** The same, from the file's {@code bytes}. Whatever {@code action} throws is passed on as it is. */
    public static void forEachRow(Path file, ByteSource bytes, Consumer<Row> action) throws IOException {
        ObjectReader csv = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader());
        try (Reader in = new InputStreamReader(bytes.openBufferedStream(), UTF_8.newDecoder());
                MappingIterator<Map<String, String>> rows = csv.readValues(in)) {
            while (rows.hasNextValue()) {
                Map<String, String> cells = rows.nextValue();
                if (!cells.containsKey(METHOD)) {
                    throw damaged(file, new IOException("there is no column " + METHOD));
                }
                cells.replaceAll((column, cell) -> CsvWriter.unmarked(cell));
                action.accept(new Row(cells));
            }
        } catch (JsonProcessingException | CharacterCodingException e) {
            throw damaged(file, e);
        }
    }

    private static InputException damaged(Path file, Exception cause) {
        return new InputException(
                file + " is damaged. Run the command that wrote it again: it needs no new simulation.", cause);
    }

    public static List<Row> read(Path file) throws IOException {
        List<Row> rows = new ArrayList<>();
        forEachRow(file, rows::add);
        return rows;
    }
}
