package org.foothold.core.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.foothold.core.internal.io.IoFailures;

/** Reads a text file in whichever common encoding it was saved. */
public final class TextFile {
    private static final int MEGABYTE = 1 << 20;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TextFile() {}

    /**
     * Returns the text, with \n for every line end and without a byte-order mark.
     *
     * @throws IllegalArgumentException if the file cannot be read, is larger than the limit, or is not text
     */
    public static String read(Path file, int megabytes) {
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
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(file + " is not a text file; save it as plain text (a table, as CSV)");
        }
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

    private static String decode(byte[] bytes) {
        int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        // Without a mark, UTF-16 shows in the zero byte of its first letter.
        if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF0000) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            int mark = start >>> 8 == 0xEFBBBF ? 3 : 0;
            return new String(bytes, mark, bytes.length - mark, WINDOWS_1252);
        }
    }
}
