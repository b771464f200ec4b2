package org.foothold.core.internal.engine.forward.genetics;

import java.util.Arrays;

/** A growing list of ints, without the boxes that would take most of a pedigree's memory. */
final class IntList {
    private int[] values = new int[256];
    private int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    int get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }
}
