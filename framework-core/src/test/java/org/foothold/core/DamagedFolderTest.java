package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A file that was cut, changed or removed is refused by name or written again, and what a user wrote is kept. */
class DamagedFolderTest {
    private static final String RUN = Runs.SMALL + """
            name: voles
            method: both
            mutation_rate: 1e-3
            export: [vcf]
            export_replicates: 2
            per_replicate: true
            scenarios: {target: {}, horizon: {horizon: 3}}
            """;
    private static final String FIT = """
            seed: 1
            name: voles
            dynamics: {model: ricker, capacity: 50}
            offspring: {model: random-pairs, family: {model: empirical, file: steps.csv, column: n}}
            observed: {steps: {file: steps.csv, before: n, after: m}}
            estimate: {dynamics.growth_rate: {from: 0, to: 2}}
            """;
    private static final String EXPORT = "genetics/cell0001-replicate0001.vcf";
    private static final List<String> TABLES = List.of("summary.csv", "time_at_size.csv", "over_time.csv", "sfs.csv");
    private static final List<String> OF_CELLS = List.of("cells.jsonl", "replicates.jsonl", EXPORT);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final Progress listener = new Progress() {
        @Override
        public void warning(String text) {
            warnings.add(text);
        }
    };

    enum Damage {
        CUT_IN_A_LINE,
        LAST_LINE_LOST,
        DIGIT_CHANGED,
        REMOVED;

        /** Damages a file, and returns what is left of it. */
        Optional<String> applyTo(Path file) throws IOException {
            String text = Files.readString(file);
            Optional<String> left = Optional.ofNullable(
                    switch (this) {
                        case CUT_IN_A_LINE -> text.substring(0, text.length() - 3);
                        case LAST_LINE_LOST -> text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1);
                        case DIGIT_CHANGED -> text.replaceFirst("(?s)(.*\\d\\.\\d*|.*)[1-8]", "$19");
                        case REMOVED -> null;
                    });
            Files.delete(file);
            if (left.isPresent()) {
                assertThat(left.get()).isNotEqualTo(text);
                Files.writeString(file, left.get());
            }
            return left;
        }
    }

    private Foothold experiment(String yaml) {
        return Runs.experiment(folder, yaml).threads(1).progress(listener);
    }

    private static void assertRefused(Runnable command, String file) {
        assertThatThrownBy(command::run).isInstanceOf(InputException.class).hasMessageContaining(file);
    }

    /** Checks that the folder is as it was, but for the damaged file under another name. */
    private void assertRepaired(Path out, Map<String, String> whole, String file, Optional<String> left)
            throws IOException {
        assertThat(warnings).singleElement().asString().contains(file);
        warnings.clear();
        if (left.isPresent() && !file.endsWith(".jsonl")) {
            assertThat(Files.readString(out.resolve(file + ".changed"))).isEqualTo(left.get());
            Files.delete(out.resolve(file + ".changed"));
        }
        assertThat(Runs.contents(out)).isEqualTo(whole);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aRunIsRefusedUntilItsCommandHasRepairedIt(Damage damage) throws IOException {
        Path out = experiment(RUN).run(folder.resolve("out")).folder();
        Map<String, String> whole = Runs.contents(out);
        for (String file : Stream.of(TABLES, OF_CELLS, List.of("replicates.csv", "genetics/index.csv"))
                .flatMap(List::stream)
                .toList()) {
            Results opened = Foothold.open(out);
            Optional<String> left = damage.applyTo(out.resolve(file));
            if (TABLES.contains(file)) {
                assertRefused(() -> Foothold.open(out), file);
                assertRefused(opened::drawReport, file);
            }
            if (file.endsWith(".csv")) {
                assertRefused(() -> opened.forEachRow(file, row -> {}), file);
            }
            experiment(RUN).run(out);
            assertRepaired(out, whole, file, left);
        }
        damage.applyTo(out.resolve("run.json"));
        assertRefused(() -> Foothold.open(out), "run.json");
        assertRefused(() -> experiment(RUN).run(out), "--overwrite");
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aShardIsRefusedBeforeTheMergeRemovesAnything(Damage damage) throws IOException {
        List<Path> shards = List.of(folder.resolve("1"), folder.resolve("2"));
        experiment(RUN).runShard(1, 2, shards.get(0));
        experiment(RUN).runShard(2, 2, shards.get(1));
        Path out = Foothold.merge(shards, folder.resolve("out"), false).folder();
        Map<String, String> merged = Runs.contents(out);
        Map<String, String> shard = Runs.contents(shards.get(0));
        for (String file : OF_CELLS) {
            Optional<String> left = damage.applyTo(shards.get(0).resolve(file));
            assertRefused(() -> Foothold.merge(shards, out, true), file);
            assertThat(Runs.contents(out)).isEqualTo(merged);
            experiment(RUN).runShard(1, 2, shards.get(0));
            assertRepaired(shards.get(0), shard, file, left);

            left = damage.applyTo(out.resolve(file));
            warnings.addAll(Foothold.merge(shards, out, false).warnings());
            assertRepaired(out, merged, file, left);
        }
    }

    @Test
    void anInterruptedRunDoesNotBuildOnAChangedCell() throws IOException {
        Map<String, String> whole =
                Runs.contents(experiment(RUN).run(folder.resolve("whole")).folder());
        for (String file : OF_CELLS) {
            Path out = folder.resolve("out" + file.length());
            Progress untilTables = new Progress() {
                @Override
                public void stop() {
                    throw new CancellationException();
                }
            };
            assertThatThrownBy(() -> experiment(RUN).progress(untilTables).run(out))
                    .isInstanceOf(CancellationException.class);
            assertRefused(() -> Foothold.open(out), "not finished");
            Optional<String> left = Damage.DIGIT_CHANGED.applyTo(out.resolve(file));
            experiment(RUN).run(out);
            assertRepaired(out, whole, file, left);
        }
    }

    @Test
    void theJournalOfAnotherSeedIsNotTakenForTheRunsOwn() throws IOException {
        Path out = experiment(Runs.SMALL + "name: voles")
                .run(folder.resolve("out"))
                .folder();
        Map<String, String> whole = Runs.contents(out);
        Path other = experiment(Runs.SMALL)
                .set("seed", "2")
                .run(folder.resolve("other"))
                .folder();
        Files.write(out.resolve("cells.jsonl"), Files.readAllBytes(other.resolve("cells.jsonl")));

        experiment(Runs.SMALL + "name: voles").run(out);

        assertRepaired(out, whole, "cells.jsonl", Optional.empty());
    }

    @Test
    void aSecondEditDoesNotReplaceTheCopyOfTheFirst() throws IOException {
        Path out = folder.resolve("out");
        for (String edit : List.of("first", "second")) {
            Files.writeString(experiment(RUN).run(out).folder().resolve("summary.csv"), edit);
        }
        experiment(RUN).run(out);

        assertThat(out.resolve("summary.csv.changed")).hasContent("first");
        assertThat(out.resolve("summary.csv.changed-2")).hasContent("second");
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aFitIsRefusedUntilItsCommandHasRepairedIt(Damage damage) throws IOException {
        Files.writeString(folder.resolve("steps.csv"), "n,m\n3,5\n5,9\n9,12\n12,19\n");
        Path out = experiment(FIT).fit(folder.resolve("out")).folder();
        Map<String, String> whole = Runs.contents(out);
        for (String file : List.of("estimates.csv", "comparison.csv", "draws.csv")) {
            Optional<String> left = damage.applyTo(out.resolve(file));
            assertRefused(() -> Foothold.openFit(out), file);
            assertRefused(() -> Foothold.drawReport(out), file);
            experiment(FIT).fit(out);
            assertRepaired(out, whole, file, left);
        }
        for (String file : List.of("fitted.yaml", "fitted-files/1-steps.csv")) {
            Optional<String> left = damage.applyTo(out.resolve(file));
            experiment(FIT).fit(out);
            if (damage == Damage.DIGIT_CHANGED) {
                assertThat(Files.readString(out.resolve(file))).isEqualTo(left.orElseThrow());
                assertThat(warnings).anyMatch(warning -> warning.contains(file + " differs"));
            } else if (damage == Damage.REMOVED) {
                assertThat(Runs.contents(out)).isEqualTo(whole);
            } else {
                assertRepaired(out, whole, file, left);
            }
        }
        damage.applyTo(out.resolve("fit.json"));
        assertRefused(() -> Foothold.drawReport(out), "fit.json");
        assertRefused(() -> experiment(FIT).fit(out), "--overwrite");
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aPlanIsRefusedUntilItIsWrittenAgain(Damage damage) throws IOException {
        Path out = folder.resolve("out");
        Plan plan = experiment(Runs.SMALL).plan(Goals.none().success(0.8));
        assertThat(plan.write(out)).isEmpty();
        assertThat(Foothold.openPlan(out).orElseThrow().rows())
                .hasToString(plan.rows().toString());
        Map<String, String> whole = Runs.contents(out);
        for (String file : List.of("plan.csv", "search.csv")) {
            Optional<String> left = damage.applyTo(out.resolve(file));
            assertRefused(() -> Foothold.openPlan(out), file);
            assertRefused(() -> Foothold.drawReport(out), file);
            plan.write(out).forEach(problem -> warnings.add(problem.getMessage()));
            assertRepaired(out, whole, file, left);
        }
        damage.applyTo(out.resolve("plan.json"));
        assertRefused(() -> Foothold.drawReport(out), "plan.json");
    }

    @Test
    void theCallersExceptionIsNotBlamedOnTheTable() {
        Results results = Runs.run(folder, Runs.SMALL);
        NumberFormatException own = new NumberFormatException();

        assertThatThrownBy(() -> results.forEachRow("summary.csv", row -> {
                    throw own;
                }))
                .isSameAs(own);
    }
}
