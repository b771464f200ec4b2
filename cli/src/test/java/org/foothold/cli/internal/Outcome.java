package org.foothold.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What a command did. */
public record Outcome(int status, String out, String err) {
    /** Runs a Foothold command in this process. */
    public static Outcome foothold(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out), new PrintWriter(err), texts(arguments).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs a program, with both of its streams as {@link #out}. */
    public static Outcome program(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(texts(command)).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, "");
    }

    private static List<String> texts(Object[] arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toList();
    }

    public Outcome succeeded() {
        assertThat(status).as(out + err).isZero();
        return this;
    }

    /** Asserts a failure that is explained in these words, and not by a stack trace. */
    public Outcome failed(int expectedStatus, String... words) {
        assertThat(err).as(out).contains(words).doesNotContain("\tat ", "unexpectedly");
        assertThat(status).as(err).isEqualTo(expectedStatus);
        return this;
    }
}
