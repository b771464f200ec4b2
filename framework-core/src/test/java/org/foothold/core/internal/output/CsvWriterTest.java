package org.foothold.core.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvWriterTest {
    @Test
    void formulasBecomeTextAndNegativeNumbersStayNumbers(@TempDir Path folder) throws IOException {
        List<String> labels = List.of("=1+1", "+a", "-b", "@c", "'=d", "-0.5", "-1e-7", "a \"b\", c\nd");
        List<String> columns = IntStream.range(0, labels.size())
                .mapToObj(i -> i == 0 ? Table.METHOD : "c" + i)
                .toList();
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text, columns);
        csv.row(labels, List.of());
        csv.flush();
        assertThat(text.toString()).endsWith("\n'=1+1,'+a,'-b,'@c,''=d,-0.5,-1e-7,\"a \"\"b\"\", c\nd\"\n");
        assertThat(Table.read(Files.writeString(folder.resolve("table.csv"), text.toString()))
                        .get(0)
                        .texts(columns))
                .isEqualTo(labels);
    }
}
