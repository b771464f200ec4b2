package org.foothold.core.internal.output.report.plot;

import java.util.List;

/**
 * The colour and line type that tell a series from others.
 *
 * @param colour 0xRRGGBB
 * @param linetype solid, dashed, dotted or dot-dashed, from 0. It also chooses the symbol: a dot, a square, a triangle
 *     or a diamond.
 */
public record Style(int colour, int linetype) {
    /** Okabe and Ito's palette, which readers with any common colour blindness can tell apart, less its pale yellow. */
    private static final List<Integer> PALETTE =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

    private static final List<List<Double>> DASHES =
            List.of(List.of(), List.of(4.0, 2.4), List.of(0.2, 2.0), List.of(5.0, 2.2, 0.2, 2.2));

    public static final int COLOURS = PALETTE.size();
    public static final int LINETYPES = DASHES.size();
    public static final int INK = 0x222222;
    public static final int GREY = 0x808080;
    public static final int DOTTED = 2;

    // For reference lines.
    public static final Style GREY_SOLID = new Style(GREY, 0);
    public static final Style GREY_DASHED = new Style(GREY, 1);
    public static final Style GREY_DOTTED = new Style(GREY, DOTTED);

    public static Style of(int colourPosition, int linetype) {
        return new Style(PALETTE.get(colourPosition), linetype);
    }

    Drawing.Pen pen(double width) {
        return new Drawing.Pen(colour, width, DASHES.get(linetype));
    }
}
