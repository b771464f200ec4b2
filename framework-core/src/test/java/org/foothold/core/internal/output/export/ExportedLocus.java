package org.foothold.core.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A locus as one format tells it, read without any of the writers' code.
 *
 * @param clades the age in generations or years of each node, by the tips below it
 * @param sites the tips with the derived allele, by position from 1
 */
record ExportedLocus(Map<Set<Integer>, Double> clades, SortedMap<Integer, Set<Integer>> sites) {
    private static final int LENGTH = 100_000_000;
    private static final Pattern NEWICK_TOKEN = Pattern.compile("\\G(?:([(,])|([^(),:;]+|\\)):([^(),:;]+)|\\);$)");

    ExportedLocus() {
        this(new HashMap<>(), new TreeMap<>());
    }

    static List<ExportedLocus> fromNewick(Path file) throws IOException {
        List<ExportedLocus> loci = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            ExportedLocus locus = new ExportedLocus();
            assertThat(line).as("a root edge of length 0").endsWith("):0;");
            locus.readTree(line.replace("):0;", ");"), 1, name -> {
                assertThat(name).matches("ind[1-9]\\d*[ab]");
                return 2 * (Integer.parseInt(name.replaceAll("\\D", "")) - 1) + (name.endsWith("b") ? 1 : 0);
            });
            loci.add(locus);
        }
        return loci;
    }

    private void readTree(String newick, double unit, ToIntFunction<String> tipNumber) {
        Deque<Set<Integer>> open = new ArrayDeque<>();
        Deque<List<Double>> agesByChild = new ArrayDeque<>();
        assertThat(newick).endsWith(");");
        for (Matcher token = NEWICK_TOKEN.matcher(newick); token.find(); ) {
            if (token.group().equals("(")) {
                open.push(new HashSet<>());
                agesByChild.push(new ArrayList<>());
            } else if (token.group(1) == null) {
                boolean inner = token.group().startsWith(")");
                Set<Integer> tips = inner ? open.pop() : Set.of(tipNumber.applyAsInt(token.group(2)));
                List<Double> ages = inner ? agesByChild.pop() : List.of(0.0);
                double age = ages.get(0);
                assertThat(ages).allSatisfy(other -> assertThat(other).isCloseTo(age, within(1e-6)));
                assertThat(clades.put(tips, age)).isNull();
                if (token.group(3) != null) {
                    double length = Double.parseDouble(token.group(3));
                    assertThat(length).isPositive();
                    open.getFirst().addAll(tips);
                    agesByChild.getFirst().add(age + unit * length);
                }
            }
        }
        assertThat(open).isEmpty();
    }

    /** Reads by counting lines and blanks, as the strictest readers of ms do. */
    static List<ExportedLocus> fromMs(Path file) throws IOException {
        Iterator<String> lines = Files.readAllLines(file).iterator();
        Matcher header = Pattern.compile("ms (\\d+) (\\d+) -t \\S+ -T .*4Ne = (\\S+) (?:generations|years)")
                .matcher(lines.next());
        assertThat(header.matches()).isTrue();
        assertThat(lines.next()).containsOnlyDigits();
        List<ExportedLocus> loci = new ArrayList<>();
        while (lines.hasNext()) {
            ExportedLocus locus = new ExportedLocus();
            assertThat(List.of(lines.next(), lines.next())).containsExactly("", "//");
            locus.readTree(lines.next(), Double.parseDouble(header.group(3)), name -> Integer.parseInt(name) - 1);
            int sites = Integer.parseInt(lines.next().replace("segsites: ", ""));
            String line = lines.next();
            assertThat(line).matches(sites == 0 ? "" : "positions: (0\\.\\d+ ){" + sites + "}");
            List<Integer> positions = Arrays.stream(line.split(" "))
                    .skip(1)
                    .map(position -> (int) Math.ceil(Double.parseDouble(position) * LENGTH))
                    .toList();
            positions.forEach(position -> locus.addSite(position, new HashSet<>()));
            for (int tip = 0; sites > 0 && tip < Integer.parseInt(header.group(1)); tip++) {
                String alleles = lines.next();
                assertThat(alleles).matches("[01]*").hasSize(sites);
                for (int site = 0; site < sites; site++) {
                    if (alleles.charAt(site) == '1') {
                        locus.sites.get(positions.get(site)).add(tip);
                    }
                }
            }
            loci.add(locus);
        }
        assertThat(loci).hasSize(Integer.parseInt(header.group(2)));
        return loci;
    }

    static List<ExportedLocus> fromVcf(Path file) throws IOException {
        Map<String, ExportedLocus> contigs = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        int columns = 0;
        for (String line : Files.readAllLines(file)) {
            String[] fields = line.split("\t", -1);
            if (line.startsWith("##contig")) {
                contigs.put(line.replaceAll("##contig=<ID=(\\w+),length=" + LENGTH + ">", "$1"), new ExportedLocus());
            } else if (line.startsWith("#CHROM")) {
                assertThat(fields).doesNotHaveDuplicates().noneMatch(name -> name.contains("_"));
                columns = fields.length;
            } else if (!line.startsWith("#")) {
                assertThat(fields).hasSize(columns);
                assertThat(ids.add(fields[2])).isTrue();
                Set<Integer> carriers = new HashSet<>();
                for (int tip = 0; tip < 2 * (columns - 9); tip++) {
                    assertThat(fields[9 + tip / 2]).isIn("0|0", "0|1", "1|0", "1|1");
                    if (fields[9 + tip / 2].charAt(2 * (tip % 2)) == '1') {
                        carriers.add(tip);
                    }
                }
                contigs.get(fields[0]).addSite(Integer.parseInt(fields[1]), carriers);
            }
        }
        return List.copyOf(contigs.values());
    }

    static List<ExportedLocus> fromTskit(Path stem) throws IOException {
        List<Map<String, String>> nodes = table(stem, "nodes");
        Map<Integer, Set<Integer>> below = new HashMap<>();
        Map<Integer, ExportedLocus> loci = new TreeMap<>();
        int tips = 2 * table(stem, "individuals").size();
        for (int node = 0; node < nodes.size(); node++) {
            assertThat(nodes.get(node))
                    .containsEntry("is_sample", node < tips ? "1" : "0")
                    .containsEntry("individual", String.valueOf(node < tips ? node / 2 : -1));
            below.put(node, new HashSet<>(node < tips ? Set.of(node) : Set.of()));
        }
        ToDoubleFunction<String> time =
                node -> Double.parseDouble(nodes.get(Integer.parseInt(node)).get("time"));
        List<Map<String, String>> edges = table(stem, "edges");
        edges.sort(Comparator.comparingDouble(edge -> time.applyAsDouble(edge.get("parent"))));
        for (Map<String, String> edge : edges) {
            assertThat(time.applyAsDouble(edge.get("parent"))).isGreaterThan(time.applyAsDouble(edge.get("child")));
            below.get(Integer.valueOf(edge.get("parent"))).addAll(below.get(Integer.valueOf(edge.get("child"))));
        }
        for (Map<String, String> edge : edges) {
            long left = Long.parseLong(edge.get("left"));
            assertThat(Long.parseLong(edge.get("right"))).isEqualTo(left + LENGTH);
            ExportedLocus locus = loci.computeIfAbsent((int) (left / LENGTH), index -> new ExportedLocus());
            for (String node : List.of(edge.get("parent"), edge.get("child"))) {
                locus.clades.put(below.get(Integer.valueOf(node)), time.applyAsDouble(node));
            }
        }
        List<Map<String, String>> sites = table(stem, "sites");
        List<Map<String, String>> mutations = table(stem, "mutations");
        assertThat(mutations).hasSameSizeAs(sites);
        for (Map<String, String> mutation : mutations) {
            long position = Long.parseLong(
                    sites.get(Integer.parseInt(mutation.get("site"))).get("position"));
            loci.get((int) (position / LENGTH))
                    .addSite((int) (position % LENGTH) + 1, below.get(Integer.valueOf(mutation.get("node"))));
        }
        return List.copyOf(loci.values());
    }

    private static List<Map<String, String>> table(Path stem, String name) throws IOException {
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader().withColumnSeparator('\t'))
                .<Map<String, String>>readValues(Files.readString(Path.of(stem + "." + name + ".txt")))
                .readAll();
    }

    private void addSite(int position, Set<Integer> carriers) {
        assertThat(position).isBetween(sites.isEmpty() ? 1 : sites.lastKey() + 1, LENGTH);
        sites.put(position, carriers);
    }

    void assertSameTree(ExportedLocus expected) {
        assertThat(clades.keySet()).isEqualTo(expected.clades.keySet());
        clades.forEach((clade, age) -> assertThat(age).isCloseTo(expected.clades.get(clade), within(1e-6)));
    }

    int tips() {
        return (int) clades.keySet().stream().filter(clade -> clade.size() == 1).count();
    }

    boolean hasPolytomy() {
        return clades.size() < 2 * tips() - 1;
    }
}
