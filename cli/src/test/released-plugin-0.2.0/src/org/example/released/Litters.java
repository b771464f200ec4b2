package org.example.released;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foothold.api.CountDistribution;
import org.foothold.api.DataTable;
import org.foothold.api.Model;
import org.foothold.api.Param;

/** A count distribution with a data table, and text in each of its shapes, as parameters. */
@Model(name = "litters", summary = "The counts in a column of a table.")
public record Litters(
        @Param(doc = "Table of counts") DataTable file,

        @Param(doc = "Column of the counts", byDefault = "young")
        String column,

        @Param(doc = "Column of the weights") Optional<String> weight,

        @Param(doc = "Values that a row may have, by column")
        Map<String, List<String>> where,

        @Param(doc = "Counts to read as others") Map<String, String> recode)
        implements CountDistribution {
    @Override
    public double probability(int count) {
        double[] ofCountAndOfAll = new double[2];
        file.forEachRowWhere(List.of(column, weight.orElse(column)), where, row -> {
            double rowWeight = weight.map(key -> row.number(key).orElseThrow()).orElse(1.0);
            String text = recode.getOrDefault(row.text(column), row.text(column));
            ofCountAndOfAll[0] += Integer.parseInt(text) == count ? rowWeight : 0;
            ofCountAndOfAll[1] += rowWeight;
        });
        return ofCountAndOfAll[0] / ofCountAndOfAll[1];
    }
}
