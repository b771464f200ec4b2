package org.foothold.core.internal.data;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The dates of a workbook. Most are numbers of days, which only their style tells from other numbers. */
final class WorkbookDates {
    /** The IDs of the formats of ECMA-376 that show a date or a time. */
    private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    /** The parts of a number format that are not codes: quoted text, escaped characters, colours and currencies. */
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

    /** The number of the first day of the year 10000, which no spreadsheet can show. */
    private static final int END_OF_CALENDAR = 2_958_466;

    /** The number of 1 March 1900. Spreadsheets count a 29 February before it, which that year did not have. */
    private static final int MARCH_1900 = 61;

    private final boolean from1904;
    private final BitSet dateStyles = new BitSet();

    WorkbookDates(boolean from1904) {
        this.from1904 = from1904;
    }

    void readStyles(WorkbookXml xml) throws XMLStreamException {
        Map<String, Boolean> showsDate = new HashMap<>();
        while (xml.next()) {
            if (xml.is("numFmt")) {
                String codes =
                        FORMAT_LITERALS.matcher(xml.attribute("formatCode")).replaceAll("");
                boolean isDate = DATE_CODE.matcher(codes).find();
                showsDate.put(xml.attribute("numFmtId"), isDate);
            } else if (xml.is("cellXfs")) {
                int style = 0;
                while (xml.nextWithin("cellXfs")) {
                    if (xml.is("xf")) {
                        String format = xml.attribute("numFmtId");
                        boolean builtIn = BUILT_IN.matcher(format).matches();
                        dateStyles.set(style++, showsDate.getOrDefault(format, builtIn));
                    }
                }
            }
        }
    }

    boolean isDateStyle(int style) {
        return dateStyles.get(style);
    }

    /** Returns a number of days as a date of ISO 8601. Beyond the calendar it is a row of #, as in a spreadsheet. */
    String ofDays(double days) {
        if (Math.abs(days) >= END_OF_CALENDAR) {
            return "#####";
        }
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < MARCH_1900 ? 31 : 30);
        long milliseconds = Math.round(days * Duration.ofDays(1).toMillis());
        return shown(zero.atStartOfDay().plus(Duration.ofMillis(milliseconds)));
    }

    /** Returns a date that is saved as text in the same form as {@link #ofDays}. */
    static String ofText(String date) {
        try {
            return shown(LocalDateTime.parse(date, DateTimeFormatter.ISO_DATE_TIME));
        } catch (DateTimeParseException dateOrTimeAlone) {
            return date;
        }
    }

    private static String shown(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
