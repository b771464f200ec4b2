package org.foothold.core.internal.data;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** The lines of a text as a list. Each is cut out when asked for, since millions of strings would fill the memory. */
final class Lines extends AbstractList<String> implements RandomAccess {
    private final String text;
    private final int[] ends;

    Lines(String text) {
        this.text = text;
        ends = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == text.length() || text.charAt(i) == '\n')
                .toArray();
    }

    String text() {
        return text;
    }

    /** Returns the lines that remain without the first ones. */
    Lines skip(int count) {
        return new Lines(count < ends.length ? text.substring(start(count)) : "");
    }

    @Override
    public String get(int index) {
        return text.substring(start(index), ends[index]);
    }

    @Override
    public int size() {
        return ends.length;
    }

    private int start(int index) {
        return index == 0 ? 0 : ends[index - 1] + 1;
    }
}
