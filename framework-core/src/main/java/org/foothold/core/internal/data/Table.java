package org.foothold.core.internal.data;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.foothold.api.DataTable;

/**
 * A table of data from a text file or a workbook. What the user should know about its reading gathers in {@link
 * #notes}.
 */
public final class Table implements DataTable {
    private static final int MOST_MEGABYTES = 32;

    /** The first four bytes of a zip archive, such as an .xlsx workbook. */
    private static final int ZIP_SIGNATURE = 0x504B0304;

    /** The first four bytes of Microsoft's compound files, which hold .xls workbooks and encrypted ones. */
    private static final int COMPOUND_FILE_SIGNATURE = 0xD0CF11E0;

    private final TableSource source;
    private final Set<String> notes = new CopyOnWriteArraySet<>();

    private Table(TableSource source, Optional<String> note) {
        this.source = source;
        note.ifPresent(notes::add);
    }

    /**
     * Reads a file, whose format is told from its content and not from its name.
     *
     * @param sheet the name of a worksheet, which a workbook with several needs
     * @throws IllegalArgumentException if the file cannot be read, with the reason
     */
    public static Table open(Path file, Optional<String> sheet) {
        byte[] bytes = TextFile.readBytes(file, MOST_MEGABYTES);
        String name = file.getFileName().toString();
        int signature =
                bytes.length < Integer.BYTES ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (signature == ZIP_SIGNATURE) {
            return new Table(Workbook.readSheet(file, sheet), Optional.empty());
        }
        if (signature == COMPOUND_FILE_SIGNATURE) {
            throw new IllegalArgumentException(
                    name + " is an .xls workbook, or has a password. Save it as .xlsx without a password, or as CSV");
        }
        if (sheet.isPresent()) {
            throw new IllegalArgumentException(name + " is not a workbook, so it has no sheet "
                    + Names.quoted(sheet.get()) + ". Remove the key that names the sheet");
        }
        TextFile text = TextFile.decode(file, bytes);
        return new Table(new DelimitedText(name, text.text()), text.note());
    }

    @Override
    public String name() {
        return source.name();
    }

    /** Returns the names in the header that has some known columns. Without any, it is the first row that fits those below. */
    List<String> columns(List<String> known) {
        return source.find(known, note -> {}).header().filled();
    }

    /** Returns the notes from opening the file, and from each reading of its rows so far. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void forEachRow(List<String> columns, Consumer<Row> action) {
        read(columns, false, action);
    }

    @Override
    public int forEachRowWhere(List<String> columns, Map<String, List<String>> where, Consumer<Row> action) {
        RowFilter filter = new RowFilter(name(), where);
        read(Stream.concat(where.keySet().stream(), columns.stream()).toList(), true, row -> {
            if (filter.keeps(row)) {
                action.accept(row);
            }
        });
        notes.addAll(filter.finish());
        return filter.leftOut();
    }

    /** Returns the cells of every row that is not blank, by its line. It is for a small table that may have no header. */
    public SortedMap<Integer, List<String>> cellsByLine() {
        SortedMap<Integer, List<String>> cells = new TreeMap<>();
        source.rows().forEach(row -> cells.put(row.line(), row.texts()));
        return cells;
    }

    /** Tells whether all that {@code row} holds is in columns that were not asked for. */
    public static boolean isRemark(Row row) {
        return row instanceof TableRow read
                && !read.row().cells().isEmpty()
                && read.positions().keySet().stream().map(row::text).allMatch(String::isEmpty);
    }

    /** With {@code blankValues}, an empty line above the last row of a table of one column is a row too. */
    private void read(List<String> columns, boolean blankValues, Consumer<Row> action) {
        TableSource.Body body = source.find(columns, notes::add);
        Header header = body.header();
        Map<String, Integer> positions = new HashMap<>();
        columns.forEach(column -> positions.put(column, header.position(name(), column)));
        RowNames.refuseIfAmbiguous(name(), body, positions.values());
        boolean oneColumn = header.filled().size() == 1;
        SummaryRows summaries = new SummaryRows(name());
        AtomicInteger lastLine = new AtomicInteger(header.line());
        body.rows().allMatch(row -> {
            int previous = lastLine.getAndSet(row.line());
            for (int line = previous + 1; blankValues && oneColumn && line < row.line(); line++) {
                if (!body.isComment().test(line)) {
                    action.accept(new TableRow(name(), new RawRow(line, List.of(), false), positions, summaries));
                }
            }
            action.accept(new TableRow(name(), row, positions, summaries));
            return true;
        });
        notes.addAll(summaries.notes(lastLine.get()));
    }
}
