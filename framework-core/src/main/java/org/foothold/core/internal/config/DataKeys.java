package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.FlagShape;
import org.foothold.core.internal.config.syntax.GenotypeLayout;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.MapShape;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.config.syntax.Shape;
import org.foothold.core.internal.config.syntax.TextShape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.support.Limits;

/** Declares what is within the keys that tie an experiment to data: what was observed, what to estimate, and what stays uncertain. */
final class DataKeys {

    static final String ROWS = "rows";
    static final String CENSUSES = "censuses";
    static final String GENOTYPES = "genotypes";
    static final String FOUNDED = "founded";
    static final String POPULATION = "population";

    private static final Shape TEXT = new TextShape();
    private static final Shape COLUMNS = new ListShape(TEXT, Limits.COLUMNS);
    static final Field FILE = Field.required("file", TEXT, "The file, relative to the experiment file");
    private static final Field SHEET =
            Field.optional("sheet", TEXT, "The sheet to read, if the file is a workbook with several");
    private static final Field ROUND =
            Field.withDefault("round", new FlagShape(), "false", "Whether counts that are fractions are rounded");

    static final FieldsShape RANGE = new FieldsShape(
            Field.required("from", new NumberShape(false, Range.ANY), "The lowest value to consider"),
            Field.required("to", new NumberShape(false, Range.ANY), "The highest value to consider"),
            Field.withDefault(
                    "scale",
                    new ChoiceShape(List.of("linear", "log")),
                    "linear",
                    "The scale on which all values are equally likely beforehand"));

    static final Shape PARAMETER_TABLE = new FileOrShape(table(Field.optional(
            ROWS,
            NumberShape.whole(1, Limits.PARAMETER_SETS),
            "How many rows to use, at even steps through the table")));

    static final FieldsShape OBSERVATIONS = new FieldsShape(
            Field.optional(
                    "steps",
                    table(
                            Field.required("before", TEXT, "The column with the size of one generation"),
                            Field.required("after", TEXT, "The column with the size of the next"),
                            ROUND),
                    "Pairs of counts, one generation apart"),
            Field.optional(
                    CENSUSES,
                    table(
                            Field.withDefault(POPULATION, COLUMNS, "[]", "The columns that tell populations apart"),
                            Field.optional("time", TEXT, "The column with the generation or calendar year"),
                            Field.withDefault(
                                    "size", COLUMNS, "[]", "The column with the counts, or several in a wide table"),
                            Field.optional(
                                    "released", TEXT, "The column with the arrivals that were added after the count"),
                            Field.withDefault(
                                    "detection",
                                    new NumberShape(false, new Range(0, 0, Double.POSITIVE_INFINITY, 1)),
                                    "1",
                                    "The chance that an individual is counted"),
                            Field.withDefault(
                                    "survivors_only",
                                    new FlagShape(),
                                    "false",
                                    "Whether only populations that succeeded were recorded"),
                            ROUND),
                    "Series of counts"),
            Field.optional(
                    "outcomes",
                    table(
                            Field.required("founders", TEXT, "The column with the number released"),
                            Field.required(
                                    "established", TEXT, "The column that says whether, or how often, they succeeded"),
                            Field.optional(
                                    "trials", TEXT, "The column with the number of releases that a row stands for"),
                            ROUND),
                    "Records of which releases succeeded"),
            Field.optional(
                    GENOTYPES,
                    new FieldsShape(
                            FILE,
                            SHEET,
                            GenotypeLayout.field("layout", FILE.key()),
                            Field.optional("population_table", TEXT, "A table that gives each individual's population"),
                            Field.required("source", COLUMNS, "The populations that are the source, by number or name"),
                            Field.required(
                                    FOUNDED,
                                    new ListShape(new FoundedShape(), Limits.FOUNDED_POPULATIONS),
                                    "The founded populations, each with any keys that are known for it"),
                            Field.withDefault(
                                    "simulations",
                                    NumberShape.whole(2000, Limits.SIMULATIONS),
                                    "10000",
                                    "Data sets to simulate")),
                    "Genotypes of founded populations and of their source"));

    static final Shape RANGES = new MapShape(new RangeOrPart());

    private DataKeys() {}

    private static FieldsShape table(Field... own) {
        Field where = Field.withDefault("where", ModelShape.namesWithValues(), "{}", "The values that a row must have");
        return new FieldsShape(FILE).and(own).and(SHEET, where);
    }

    /** A range, or a mapping that leads to some. {@link EstimateReader} reads both, so this serves the schema. */
    private record RangeOrPart() implements Shape {
        @Override
        public JsonNode read(Node value, String key, Problems problems) {
            return RANGE.read(value, key, problems);
        }

        @Override
        public String wanted() {
            return RANGE.wanted();
        }

        @Override
        public ObjectNode schema() {
            return Shape.anyOf(
                    RANGE.schema(),
                    Shape.schemaOfType("object").set("additionalProperties", Shape.schemaOfType("object")));
        }
    }

    /** A mapping with a file, or the file alone. */
    record FileOrShape(FieldsShape mapping) implements Shape {
        @Override
        public JsonNode read(Node value, String key, Problems problems) {
            return mapping.read(value.asMappingOf(FILE.key()), key, problems);
        }

        @Override
        public String wanted() {
            return "the path of a table";
        }

        @Override
        public ObjectNode schema() {
            return Shape.anyOf(TEXT.schema(), mapping.completeSchema());
        }
    }

    /** A founded population. Its canonical form is the list of its populations; its other keys go into a cell. */
    private record FoundedShape() implements Shape {
        private static final FieldsShape OWN = new FieldsShape(
                Field.required(POPULATION, COLUMNS, "Its population in the file, by number from 1 or by name"));

        @Override
        public JsonNode read(Node value, String key, Problems problems) {
            Node.Mapping entry = value.asMappingOf(POPULATION);
            List<Node.Entry> own = entry.entries().stream()
                    .filter(each -> Names.same(each.key(), POPULATION))
                    .toList();
            return OWN.read(new Node.Mapping(entry.place(), own), key, problems).path(POPULATION);
        }

        @Override
        public String wanted() {
            return "a mapping such as {population: 2, founders: 12}";
        }

        @Override
        public ObjectNode schema() {
            return Shape.anyOf(TEXT.schema(), OWN.completeSchema().put("additionalProperties", true));
        }
    }
}
