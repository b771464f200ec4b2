package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Optional;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.data.Decimals;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A number within a range. */
public record NumberShape(boolean whole, Range range) implements Shape {
    public static NumberShape whole(double atLeast, double atMost) {
        return new NumberShape(true, Range.between(atLeast, atMost));
    }

    public static NumberShape real(double atLeast, double atMost) {
        return new NumberShape(false, Range.between(atLeast, atMost));
    }

    /** Returns the canonical form of a number: 20000.0 and 2e4 are both 20000. */
    public static JsonNode canonical(BigDecimal number) {
        boolean fitsLong = Decimals.isWhole(number) && number.toBigInteger().bitLength() < Long.SIZE;
        return fitsLong
                ? JsonNodeFactory.instance.numberNode(number.longValue())
                : JsonNodeFactory.instance.numberNode(number.doubleValue());
    }

    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (!(value instanceof Node.Scalar scalar)) {
            return refuse(value, key, "", problems);
        }
        Optional<BigDecimal> parsed = Decimals.parse(scalar.text());
        if (parsed.isEmpty()) {
            return refuse(value, key, remedy(scalar.text()), problems);
        }
        if (whole && Decimals.mayHaveThousandsMark(scalar.text())) {
            String remedy = "The point could be a decimal sign or a thousands separator; write the number without it.";
            return refuse(value, key, remedy, problems);
        }
        JsonNode number = canonical(parsed.get());
        if (!range.contains(number.doubleValue())) {
            return refuse(value, key, perCent(parsed.get()), problems);
        }
        if (whole && !number.isIntegralNumber()) {
            String remedy = Decimals.isWhole(parsed.get()) ? "That is too large." : "Round it up or down.";
            return refuse(value, key, remedy, problems);
        }
        return number;
    }

    /** Returns advice if a number that is too large for a chance would fit as per cent. */
    private String perCent(BigDecimal number) {
        BigDecimal share = number.movePointLeft(2).stripTrailingZeros();
        boolean fits =
                !whole && range.highest() == 1 && number.doubleValue() > 1 && range.contains(share.doubleValue());
        return fits ? "If that is per cent, write " + share.toPlainString() + "." : "";
    }

    private String remedy(String text) {
        if (!whole && text.matches("\\d{1,3}(\\.\\d{1,15})? ?%")) {
            return "Write a share, not per cent: "
                    + new BigDecimal(text.replaceAll(" ?%", ""))
                            .movePointLeft(2)
                            .stripTrailingZeros()
                            .toPlainString() + ".";
        }
        if (text.matches("[\\d.]+ ?(:|-|\\.\\.) ?[\\d.]+")) {
            return "A range is written {from: 5, to: 50, step: 5}, under 'sweep'.";
        }
        if (!text.matches("[+-]?\\d[\\d,' ]{0,30}\\d")) {
            return "Write a finite number in digits.";
        }
        if (whole && !text.matches("\\d{1,3}([,' ]\\d{3})+")) {
            return "Several values are written as a list, such as [10, 20], under 'sweep'.";
        }
        String joined = text.replaceAll("[,' ]", "");
        if (whole || !text.matches("[^,]*,[^,]*")) {
            return "Write it without separators: " + joined + ".";
        }
        String withPoint = "a decimal point: " + text.replace(',', '.') + ".";
        return Decimals.mayHaveThousandsMark(text)
                ? "Write it without separators, " + joined + ", or with " + withPoint
                : "Write " + withPoint;
    }

    @Override
    public String wanted() {
        String bounds = range.toString();
        return (whole ? "a whole number" : "a number") + (bounds.isEmpty() ? "" : " (" + bounds + ")");
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = Shape.schemaOfType(whole ? "integer" : "number");
        bound(schema, "exclusiveMinimum", range.above());
        bound(schema, "minimum", range.atLeast());
        bound(schema, "exclusiveMaximum", range.below());
        bound(schema, "maximum", range.atMost());
        return schema;
    }

    private static void bound(ObjectNode schema, String name, double bound) {
        if (Double.isFinite(bound)) {
            schema.set(name, canonical(BigDecimal.valueOf(bound)));
        }
    }
}
