package org.foothold.core.internal.data;

import com.google.common.base.Utf8;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.foothold.core.internal.support.Interruption;
import org.foothold.core.internal.support.IoFailures;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text file line by line, for files that are too large to hold as a {@link TextFile}. It takes the same encodings
 * and line ends, and unpacks gzip. Every failure is an IllegalArgumentException that names the file.
 */
public final class TextLines implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final Limits limits;
    private final Consumer<String> notes;
    private final Reader reader;
    private final boolean readsBytes;
    private final char[] buffer = new char[BUFFER];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int end;
    private long characters;
    private int number;
    private boolean afterCarriageReturn;
    private boolean encodingNoted;

    /** The most that a file may hold, after any unpacking. */
    public record Limits(long characters, int lines, int charactersInLine) {}

    public TextLines(Path file, Limits limits, Consumer<String> notes) {
        this.name = String.valueOf(file.getFileName());
        this.limits = limits;
        this.notes = notes;
        try {
            InputStream in = Gzip.open(file);
            Optional<Charset> wide = TextFile.wideEncoding(Gzip.peek(in, Integer.BYTES));
            readsBytes = wide.isEmpty();
            // ISO 8859-1 makes a character of each byte, so that each line can be decoded on its own.
            reader = new InputStreamReader(in, wide.orElse(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the next line without its end, or null after the last. */
    public @Nullable String next() {
        line.setLength(0);
        int allBits = 0;
        while (position < end || fill()) {
            if (afterCarriageReturn && buffer[position] == '\n') {
                position++;
            }
            afterCarriageReturn = false;
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                allBits |= buffer[position++];
            }
            if (line.length() + position - start > limits.charactersInLine()) {
                throw new Place(name, number + 1)
                        .refusal("the line is longer than the limit of " + Numbers.grouped(limits.charactersInLine())
                                + " characters");
            }
            line.append(buffer, start, position - start);
            if (position < end) {
                afterCarriageReturn = buffer[position++] == '\r';
                return finishLine(allBits < 0x80);
            }
        }
        return line.isEmpty() ? null : finishLine(allBits < 0x80);
    }

    /** Returns the place of the line that was read last. */
    public Place place() {
        return new Place(name, number);
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private boolean fill() {
        Interruption.check();
        try {
            end = Math.max(0, reader.read(buffer));
        } catch (IOException e) {
            throw failure(e);
        }
        position = 0;
        characters += end;
        if (characters > limits.characters()) {
            throw new IllegalArgumentException(
                    name + " holds more than the limit of " + Numbers.grouped(limits.characters()) + " characters");
        }
        return end > 0;
    }

    private String finishLine(boolean ascii) {
        if (++number > limits.lines()) {
            throw new IllegalArgumentException(
                    name + " has more than the limit of " + Numbers.grouped(limits.lines()) + " lines");
        }
        String text =
                ascii || !readsBytes ? line.toString() : decode(line.toString().getBytes(StandardCharsets.ISO_8859_1));
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    name + " is not a text file. Save it as plain text, which may be packed with gzip");
        }
        return TextFile.tidy(text);
    }

    private String decode(byte[] bytes) {
        if (Utf8.isWellFormed(bytes)) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        if (!encodingNoted) {
            encodingNoted = true;
            notes.accept(name + ": what is not UTF-8, first on line " + number
                    + ", was read as Windows-1252. If letters come out wrong, save it as UTF-8.");
        }
        return TextFile.decodeByWord(name, bytes).text();
    }

    private IllegalArgumentException failure(IOException cause) {
        boolean damaged = cause instanceof ZipException || cause instanceof EOFException;
        String damage = name + " is packed with gzip, but is damaged or cut short. Copy or pack it again";
        return new IllegalArgumentException(damaged ? damage : IoFailures.reason(cause), cause);
    }
}
