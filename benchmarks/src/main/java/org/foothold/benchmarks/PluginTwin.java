package org.foothold.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.foothold.api.CountDistribution;
import org.foothold.api.Model;
import org.foothold.api.Plugin;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.Foothold;

/** One-method models in a jar of their own, beside the built-in models that they copy. */
public final class PluginTwin implements Plugin {
    @Model(name = "twin-ricker", summary = "Ricker growth with the paper's parameters.")
    record TwinRicker() implements PopulationDynamics {
        @Override
        public double expectedSize(double size) {
            return size * Math.exp(0.1 * (1 - size / 1000) * (1 - 50 / size));
        }
    }

    @Model(name = "twin-geometric", summary = "Geometric counts with mean 2.")
    record TwinGeometric() implements CountDistribution {
        @Override
        public double probability(int count) {
            return Math.pow(2.0 / 3, count) / 3;
        }
    }

    @Override
    public List<Class<? extends Record>> models() {
        return List.of(TwinRicker.class, TwinGeometric.class);
    }

    static void run(Bench bench) throws IOException {
        Path jar = pack(bench.file("twin.jar"));
        Foothold cell =
                bench.cell("dynamics.critical_size=50", "replicates=50000").plugins(jar);
        Bench.header("One-method model", "Its time over its built-in twin's");
        bench.compare("Dynamics", cell.set("dynamics", "twin-ricker"), cell);
        for (String mating : List.of("random-pairs", "monogamous-pairs")) {
            Foothold paired = cell.set("offspring", mating);
            bench.compare(
                    "Family sizes, in " + mating,
                    paired.set("offspring.family", "twin-geometric"),
                    paired.set("offspring.family", "{model: geometric, mean: 2}"));
        }
    }

    private static Path pack(Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            out.write(PluginTwin.class.getName().getBytes(UTF_8));
            for (Class<?> type : List.of(PluginTwin.class, TwinRicker.class, TwinGeometric.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(name));
                try (InputStream in = requireNonNull(type.getResourceAsStream("/" + name))) {
                    in.transferTo(out);
                }
            }
        }
        return jar;
    }
}
