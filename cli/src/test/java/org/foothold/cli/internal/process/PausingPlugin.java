package org.foothold.cli.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.History;
import org.foothold.api.Model;
import org.foothold.api.Plugin;
import org.foothold.api.Source;

/** A plugin with which a test holds a run at a known point: within a cell, with its exports half written. */
public final class PausingPlugin implements Plugin {
    /** Names the file that the sampler creates before it stops for good. Without it, the sampler does not stop. */
    static final String VARIABLE = "PAUSED_FILE";

    /** Three cells, of which the last pauses. There is no seed. */
    static final String EXPERIMENT = """
            replicates: 12
            source_size: 1000
            founders: 10
            target_size: 20
            sample_size: 4
            loci: 3
            dynamics: {model: ricker, growth_rate: 0.2, capacity: 100}
            mutation_rate: 1e-3
            export: [newick, ms, vcf, tskit]
            export_replicates: 2
            sweep:
              genealogy: [family-aware, wright-fisher, pausing]
            """;

    @Override
    public List<Class<? extends Record>> models() {
        return List.of(Pausing.class);
    }

    /** Writes the plugin and its experiment, as pausing.jar and pausing.yaml. */
    static void writeTo(Path folder) throws IOException {
        Files.writeString(folder.resolve("pausing.yaml"), EXPERIMENT);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("pausing.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            jar.write(PausingPlugin.class.getName().getBytes(UTF_8));
            for (Class<?> type : List.of(PausingPlugin.class, Pausing.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    in.transferTo(jar);
                }
            }
        }
    }

    /** Joins the tips one by one, at random times. */
    @Model(name = "pausing", summary = "Stops after its first locus, if told to.")
    public record Pausing() implements GenealogySampler {
        @Override
        public void sample(
                History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> genealogies) {
            for (int locus = 0; locus < loci; locus++) {
                Genealogy.Builder tree = Genealogy.ofSample(individuals);
                int lineage = 0;
                double time = 0;
                for (int tip = 1; tip < 2 * individuals; tip++) {
                    time += 1 + random.nextInt(500);
                    lineage = tree.merge(lineage, tip, time);
                }
                tree.enterSource(lineage);
                genealogies.accept(tree.build());
                pauseIfTold();
            }
        }

        private static void pauseIfTold() {
            String file = System.getenv(VARIABLE);
            if (file != null) {
                try {
                    Files.writeString(Path.of(file), "");
                    new CountDownLatch(1).await();
                } catch (IOException | InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            }
        }

        @Override
        public double sourcePairwiseTime(Source source) {
            return 2.0 * source.size();
        }
    }
}
