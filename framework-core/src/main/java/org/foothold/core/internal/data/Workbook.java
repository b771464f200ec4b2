package org.foothold.core.internal.data;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.foothold.core.internal.data.WorkbookArchive.Sheet;
import org.foothold.core.internal.support.Numbers;

/** Reads one sheet of an .xlsx workbook. */
final class Workbook {
    private static final int MOST_CELLS = 5_000_000;
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    private final WorkbookArchive archive;
    private final WorkbookCells converter;

    /** Most values repeat, so sharing equal cells saves most of the memory. */
    private final Interner<RawRow.Cell> distinct = Interners.newStrongInterner();

    /** A reason to refuse a workbook that is not damaged. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }

        static Refusal tooLarge(String verb, String limit) {
            return new Refusal(verb + " more than the limit of " + limit
                    + ". Save the columns that you need in a file of their own");
        }
    }

    private Workbook(WorkbookArchive archive) throws IOException, XMLStreamException, Refusal {
        this.archive = archive;
        converter = archive.cells();
    }

    /** Reads the named sheet, or else the only one that holds anything. Throws an IllegalArgumentException if not. */
    static Worksheet readSheet(Path file, Optional<String> sheet) {
        String name = file.getFileName().toString();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Workbook book = new Workbook(new WorkbookArchive(zip));
            List<Sheet> sheets = book.archive.sheets();
            Sheet chosen = sheet.isPresent() ? named(sheets, sheet.get()) : book.onlyFilled(sheets);
            return book.read(chosen, sheets.size() > 1 ? name + ", sheet " + Names.quoted(chosen.name()) : name);
        } catch (Refusal e) {
            throw new IllegalArgumentException(name + " " + e.getMessage(), e);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new IllegalArgumentException(
                    name
                            + " is not a text file, and cannot be read as a workbook. Save it again as an Excel workbook (.xlsx) or as CSV",
                    e);
        }
    }

    private static Sheet named(List<Sheet> sheets, String wanted) throws Refusal {
        List<String> matches = Names.matching(wanted, names(sheets));
        if (matches.size() != 1) {
            throw new Refusal("has no sheet " + Names.quoted(wanted) + ". " + Names.advice(wanted, names(sheets)));
        }
        return sheets.get(names(sheets).indexOf(matches.get(0)));
    }

    private Sheet onlyFilled(List<Sheet> sheets) throws IOException, XMLStreamException, Refusal {
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (isFilled(sheet)) {
                filled.add(sheet);
            }
        }
        if (filled.size() > 1) {
            throw new Refusal("has several sheets. Save the right one alone, or name it with the key 'sheet': "
                    + String.join(", ", names(filled)));
        }
        return filled.isEmpty() ? sheets.get(0) : filled.get(0);
    }

    private boolean isFilled(Sheet sheet) throws IOException, XMLStreamException {
        try (WorkbookXml xml = archive.open(sheet.part())) {
            while (xml.next()) {
                if (xml.is("c") && !converter.read(xml, 0).isBlank()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).toList();
    }

    private Worksheet read(Sheet sheet, String title) throws IOException, XMLStreamException, Refusal {
        List<RawRow> rows = new ArrayList<>();
        List<Worksheet.Block> merged = new ArrayList<>();
        int hidden = 0;
        int cellsRead = 0;
        int line = 0;
        try (WorkbookXml xml = archive.open(sheet.part())) {
            while (xml.next()) {
                if (xml.is("row")) {
                    // A row need not state its number.
                    String number = xml.attribute("r");
                    line = Math.max(line + 1, number.isEmpty() ? 0 : Integer.parseInt(number));
                    boolean isHidden = xml.flag("hidden");
                    List<RawRow.Cell> cells = readRow(xml);
                    cellsRead += cells.size();
                    checkCount(Math.max(cellsRead, line));
                    if (!cells.isEmpty()) {
                        rows.add(new RawRow(line, cells, false));
                        hidden += isHidden ? 1 : 0;
                    }
                } else if (xml.is("mergeCell")) {
                    acrossRows(xml.attribute("ref")).ifPresent(merged::add);
                }
            }
        }
        return new Worksheet(title, rows, merged, hidden);
    }

    /** Returns the cells of the row at whose start {@code xml} stands, up to the last that is not blank. */
    private List<RawRow.Cell> readRow(WorkbookXml xml) throws XMLStreamException, Refusal {
        List<RawRow.Cell> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextWithin("row")) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : WorkbookCells.column(address);
                checkCount(column);
                RawRow.Cell cell = converter.read(xml, column);
                if (!cell.isBlank()) {
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), RawRow.Cell.BLANK));
                    cells.set(column, distinct.intern(cell));
                }
            }
        }
        return List.copyOf(cells);
    }

    private static void checkCount(int cells) throws Refusal {
        if (cells > MOST_CELLS) {
            throw Refusal.tooLarge("has a sheet with", Numbers.grouped(MOST_CELLS) + " cells");
        }
    }

    /** Returns the block of a range such as A2:B5, unless it lies within one row. */
    private static Optional<Worksheet.Block> acrossRows(String range) {
        return Optional.of(RANGE.matcher(range.replace("$", "")))
                .filter(Matcher::matches)
                .map(corners -> new Worksheet.Block(
                        Integer.parseInt(corners.group(2)),
                        Integer.parseInt(corners.group(4)),
                        WorkbookCells.column(corners.group(1)),
                        WorkbookCells.column(corners.group(3))))
                .filter(block -> block.lastLine() > block.firstLine());
    }
}
