package org.foothold.core.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.foothold.core.internal.support.Numbers;

/** An .xlsx workbook as the zip archive of XML parts that it is (ECMA-376). It finds the sheets and what they share. */
final class WorkbookArchive {
    private static final int MOST_UNPACKED_MEGABYTES = 256;
    private static final int MOST_STRINGS = 5_000_000;

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean awaitsCalculation;
    private boolean datesFrom1904;

    /**
     * A sheet of the workbook.
     *
     * @param part the end of the path of its XML in the archive
     */
    record Sheet(String name, String part) {}

    WorkbookArchive(ZipFile zip) throws IOException, XMLStreamException, Workbook.Refusal {
        this.zip = zip;
        checkSize();
        Map<String, String> parts = new HashMap<>();
        try (WorkbookXml xml = open("workbook.xml.rels")) {
            while (xml.next()) {
                parts.put(xml.attribute("Id"), xml.attribute("Target"));
            }
        }
        try (WorkbookXml xml = open("workbook.xml")) {
            while (xml.next()) {
                // A module of macros is listed as a sheet without an ID.
                if (xml.is("sheet") && !xml.attribute("id").isEmpty()) {
                    sheets.add(new Sheet(xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), "")));
                }
                // Programs that write formulas without calculating them save a placeholder, and ask for a calculation.
                awaitsCalculation |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
                datesFrom1904 |= xml.is("workbookPr") && xml.flag("date1904");
            }
        }
    }

    /** Counts the real bytes, since stated sizes may be false. */
    private void checkSize() throws IOException, Workbook.Refusal {
        long left = (long) MOST_UNPACKED_MEGABYTES << 20;
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                left -= ByteStreams.exhaust(ByteStreams.limit(in, left + 1));
            }
            if (left < 0) {
                throw Workbook.Refusal.tooLarge("unpacks to", MOST_UNPACKED_MEGABYTES + " MB");
            }
        }
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    /** Reads what the cells of every sheet refer to: strings and formats. */
    WorkbookCells cells() throws IOException, XMLStreamException, Workbook.Refusal {
        WorkbookDates dates = new WorkbookDates(datesFrom1904);
        try (WorkbookXml xml = openOfType("styles")) {
            dates.readStyles(xml);
        }
        List<String> strings = new ArrayList<>();
        try (WorkbookXml xml = openOfType("sharedStrings")) {
            while (xml.next()) {
                if (xml.is("si")) {
                    strings.add(xml.richText());
                }
                if (strings.size() > MOST_STRINGS) {
                    throw Workbook.Refusal.tooLarge("has", Numbers.grouped(MOST_STRINGS) + " different texts");
                }
            }
        }
        return new WorkbookCells(strings, dates, awaitsCalculation);
    }

    /** Opens the part that is declared to be of this type, or else named after it. One that the archive lacks is empty. */
    private WorkbookXml openOfType(String type) throws IOException, XMLStreamException {
        String part = type + ".xml";
        try (WorkbookXml xml = open("[Content_Types].xml")) {
            while (xml.next()) {
                if (xml.attribute("ContentType").endsWith("spreadsheetml." + type + "+xml")) {
                    part = xml.attribute("PartName");
                }
            }
        }
        return entry(part).isPresent()
                ? open(part)
                : new WorkbookXml(new ByteArrayInputStream("<none/>".getBytes(UTF_8)));
    }

    /** Opens the part whose path ends in {@code part}, in any letter case. */
    WorkbookXml open(String part) throws IOException, XMLStreamException {
        return new WorkbookXml(
                zip.getInputStream(entry(part).orElseThrow(() -> new IOException("the archive has no part " + part))));
    }

    private Optional<? extends ZipEntry> entry(String part) {
        String end = normal(part);
        return zip.stream()
                .filter(entry -> normal(entry.getName()).endsWith(end))
                .findFirst();
    }

    private static String normal(String path) {
        return "/" + path.replace('\\', '/').replaceFirst("^[./]*/", "").toLowerCase(Locale.ROOT);
    }
}
