package org.foothold.core.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Names a process so that another can tell whether it is still running.
 *
 * @param host the machine's name
 * @param scope what else two processes must share to see each other: the user, and on Linux the boot and the container
 * @param start when the process began, in the system's own units, since a process id is used again
 */
record ProcessIdentity(String host, String scope, long pid, long start) {
    private static final Path PROC = Path.of("/proc");

    /** In /proc/PID/stat, counted from the first field after the command's name. See proc(5). */
    private static final int STATE_FIELD = 0;

    private static final int START_FIELD = 19;

    private static final String HOST =
            text(PROC.resolve("sys/kernel/hostname")).orElseGet(ProcessIdentity::networkName);
    private static final String SCOPE = String.join(
            " ",
            System.getProperty("user.name"),
            text(PROC.resolve("sys/kernel/random/boot_id")).orElse(""),
            pidNamespace());

    static ProcessIdentity current() {
        long pid = ProcessHandle.current().pid();
        return new ProcessIdentity(HOST, SCOPE, pid, startOf(pid).orElse(0L));
    }

    /** Tells whether {@link #isRunning} can know the answer. */
    boolean isVisibleHere() {
        return HOST.equals(host) && SCOPE.equals(scope);
    }

    boolean isRunning() {
        return startOf(pid).equals(Optional.of(start));
    }

    /** Returns when a process began, or nothing if it has ended. */
    private static Optional<Long> startOf(long pid) {
        if (!Files.exists(PROC.resolve("self/stat"))) {
            return ProcessHandle.of(pid)
                    .map(process -> process.info()
                            .startInstant()
                            .map(Instant::toEpochMilli)
                            .orElse(0L));
        }
        // On Linux, ProcessHandle takes a zombie for alive, and its start times shift when the clock is set.
        return text(PROC.resolve(pid + "/stat"))
                .map(stat -> List.of(stat.substring(stat.lastIndexOf(')') + 2).split(" ")))
                .filter(fields -> !List.of("Z", "X").contains(fields.get(STATE_FIELD)))
                .map(fields -> Long.valueOf(fields.get(START_FIELD)));
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(Files.readString(file, ISO_8859_1).strip()).filter(text -> !text.isEmpty());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static String pidNamespace() {
        try {
            return Files.readSymbolicLink(PROC.resolve("self/ns/pid")).toString();
        } catch (IOException e) {
            return "";
        }
    }

    private static String networkName() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            // Two machines without a name must not pass for the same.
            return "unnamed-" + UUID.randomUUID();
        }
    }
}
