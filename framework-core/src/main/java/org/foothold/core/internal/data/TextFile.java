package org.foothold.core.internal.data;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.foothold.core.internal.support.IoFailures;

/**
 * A text file, read in whichever common encoding it was saved.
 *
 * @param text with \n for every line end, and without a byte-order mark
 * @param note tells the user if the encoding had to be assumed
 */
public record TextFile(String text, Optional<String> note) {
    private static final int MEGABYTE = 1 << 20;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String BETWEEN_WORDS = "\n\r\t ,;";

    /**
     * Reads a file.
     *
     * @throws IllegalArgumentException if the file cannot be read, is larger than the limit, or is not text
     */
    public static TextFile read(Path file, int megabytes) {
        return decode(file, readBytes(file, megabytes));
    }

    static byte[] readBytes(Path file, int megabytes) {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + " is a folder, not a file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(megabytes * MEGABYTE + 1);
        } catch (IOException e) {
            throw new IllegalArgumentException(IoFailures.reason(e), e);
        }
        if (bytes.length > megabytes * MEGABYTE) {
            throw new IllegalArgumentException(file + " is larger than the limit of " + megabytes + " MB");
        }
        return bytes;
    }

    static TextFile decode(Path file, byte[] bytes) {
        Optional<Charset> unicode = wideEncoding(bytes)
                .or(() -> Optional.of(StandardCharsets.UTF_8).filter(utf8 -> Utf8.isWellFormed(bytes)));
        TextFile decoded = unicode.isPresent()
                ? new TextFile(new String(bytes, unicode.get()), Optional.empty())
                : decodeByWord(file.getFileName().toString(), bytes);
        if (decoded.text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(file + " is not a text file; save it as plain text (a table, as CSV)");
        }
        return new TextFile(tidy(decoded.text), decoded.note);
    }

    static String tidy(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS programs end a file with Ctrl-Z.
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Returns UTF-16 or UTF-32, if the first four bytes show it. */
    static Optional<Charset> wideEncoding(byte[] bytes) {
        int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        // Without a byte-order mark, UTF-16 shows in the zero byte of its first letter.
        if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF0000) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    /**
     * Reads each word as UTF-8 if it is valid, and otherwise as Windows-1252. A file that was edited on two computers
     * can hold both, and one stray byte must not garble every other accent. Windows-1252 is hardly ever valid UTF-8.
     */
    static TextFile decodeByWord(String name, byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        int firstLegacyWord = -1;
        boolean mixed = false;
        int start = bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() >>> 8 == 0xEFBBBF ? 3 : 0;
        for (int end = start + 1; end <= bytes.length; end++) {
            if (end == bytes.length || BETWEEN_WORDS.indexOf(bytes[end]) >= 0) {
                boolean utf8 = Utf8.isWellFormed(bytes, start, end - start);
                String word = new String(bytes, start, end - start, utf8 ? StandardCharsets.UTF_8 : WINDOWS_1252);
                text.append(word);
                mixed |= word.length() < end - start;
                if (!utf8 && firstLegacyWord < 0) {
                    firstLegacyWord = text.length();
                }
                start = end;
            }
        }
        long line = tidy(text.substring(0, firstLegacyWord)).lines().count();
        String finding = mixed
                ? " mixes encodings. What is not UTF-8, first on line " + line + ", was read as Windows-1252."
                : " was read as Windows-1252, since line " + line + " is not UTF-8.";
        return new TextFile(
                text.toString(), Optional.of(name + finding + " If letters come out wrong, save it as UTF-8."));
    }
}
