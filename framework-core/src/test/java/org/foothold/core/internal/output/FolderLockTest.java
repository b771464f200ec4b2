package org.foothold.core.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a stand-in for the system's locks, and one for waiting, so that no test rests on the clock. */
class FolderLockTest {
    private static final FolderLock.SystemLocks NO_LOCKS = channel -> {
        throw new IOException("Function not implemented");
    };
    private static final OwnerFile.Sleeper NO_WAITING = millis -> {
        throw new AssertionError("There is nothing to wait for.");
    };
    private static final ProcessIdentity HERE = ProcessIdentity.current();
    private static final ProcessIdentity ELSEWHERE = new ProcessIdentity("node7", HERE.scope(), 41, 1);

    @TempDir
    Path folder;

    private Path ownedBy(ProcessIdentity process) throws IOException {
        return ownerFile(Json.MAPPER.writeValueAsString(process) + "\n0\n");
    }

    private Path ownerFile(String text) throws IOException {
        return Files.writeString(folder.resolve(OwnerFile.PREFIX + UUID.randomUUID()), text);
    }

    private List<String> files() {
        return List.of(folder.toFile().list());
    }

    @Test
    void aFileLockNeedsNoOwnerFileAndNoWarning() throws IOException {
        try (FolderLock lock = new FolderLock(folder)) {
            lock.requireHeld();
            assertThat(lock.warning()).isEmpty();
            assertThat(files()).containsExactly(Layout.LOCK);
            assertThatThrownBy(() -> new FolderLock(folder)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void withoutLocksTheFolderEndsAsItDoesWithThem() throws IOException {
        for (int run = 0; run < 2; run++) {
            try (FolderLock lock = new FolderLock(folder, NO_LOCKS, NO_WAITING)) {
                lock.requireHeld();
                assertThat(lock.warning().orElseThrow()).contains("has no locks", "Function not implemented");
                assertThat(OwnerFile.list(folder)).hasSize(1);
            }
            assertThat(files()).containsExactly(Layout.LOCK);
        }
    }

    @Test
    void anInterruptionIsNotTakenForALackOfLocks() {
        FolderLock.SystemLocks interrupted = channel -> {
            throw new FileLockInterruptionException();
        };
        assertThatThrownBy(() -> new FolderLock(folder, interrupted, NO_WAITING))
                .isInstanceOf(FileLockInterruptionException.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLiveOwnerOnThisMachineKeepsOutARunWithOrWithoutLocks(boolean hasLocks) throws IOException {
        Path owner = ownedBy(HERE);
        FolderLock.SystemLocks locks = hasLocks ? FileChannel::tryLock : NO_LOCKS;

        assertThatThrownBy(() -> new FolderLock(folder, locks, NO_WAITING))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Another run is writing " + folder + " (process " + HERE.pid());

        assertThat(OwnerFile.list(folder)).containsExactly(owner);
        Files.delete(owner);
        new FolderLock(folder, locks, NO_WAITING).close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDeadOwnerOnThisMachineIsReplacedAtOnceEvenIfItsIdIsInUseAgain(boolean hasLocks) throws IOException {
        ownedBy(new ProcessIdentity(HERE.host(), HERE.scope(), Integer.MAX_VALUE, HERE.start()));
        ownedBy(new ProcessIdentity(HERE.host(), HERE.scope(), HERE.pid(), HERE.start() - 1));

        new FolderLock(folder, hasLocks ? FileChannel::tryLock : NO_LOCKS, NO_WAITING).close();

        assertThat(files()).containsExactly(Layout.LOCK);
    }

    /** The second owner is in another container, where the same process id means another process. */
    @Test
    void anOwnerOutOfSightKeepsTheFolderWhileItsHeartBeats() throws IOException {
        for (ProcessIdentity process :
                List.of(ELSEWHERE, new ProcessIdentity(HERE.host(), "container", Integer.MAX_VALUE, 1))) {
            Path owner = ownedBy(process);
            String nextBeat = Files.readString(owner).replace("\n0\n", "\n1\n");
            AtomicLong waited = new AtomicLong();
            OwnerFile.Sleeper beatsLate = millis -> {
                if (waited.addAndGet(millis) >= 1000L * OwnerFile.SILENCE_SECONDS) {
                    rewrite(owner, nextBeat);
                }
            };

            assertThatThrownBy(() -> new FolderLock(folder, NO_LOCKS, beatsLate))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("process " + process.pid() + " on " + process.host());

            Files.delete(owner);
        }
    }

    private static void rewrite(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aSilentOwnerOnAnotherMachineIsReplacedAfterAMinuteWithAWarning() throws IOException {
        ownedBy(ELSEWHERE);
        AtomicLong waited = new AtomicLong();
        try (FolderLock lock = new FolderLock(folder, NO_LOCKS, waited::addAndGet)) {
            assertThat(waited).hasValue(60_000);
            assertThat(lock.warning().orElseThrow()).contains("process 41 on node7", "no sign of life");
        }
        assertThat(files()).containsExactly(Layout.LOCK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"host\":\"no", "null", "{}", "\0\0\0"})
    void anUnreadableOwnerFileIsWatchedAndThenRemoved(String text) throws IOException {
        ownerFile(text);
        AtomicLong waited = new AtomicLong();

        new FolderLock(folder, NO_LOCKS, waited::addAndGet).close();

        assertThat(waited).hasValue(60_000);
        assertThat(files()).containsExactly(Layout.LOCK);
    }

    @Test
    void anOwnerThatEndsWhileItIsWatchedEndsTheWait() throws IOException {
        Path owner = ownedBy(ELSEWHERE);
        try (FolderLock lock = new FolderLock(
                folder, NO_LOCKS, millis -> assertThat(owner.toFile().delete()).isTrue())) {
            assertThat(lock.warning().orElseThrow()).doesNotContain("no sign of life");
        }
    }

    @Test
    void aHeartbeatChangesTheFileButNeverBringsItBack() throws IOException {
        OwnerFile owner = OwnerFile.acquire(folder, NO_WAITING, warning -> {});
        Path file = OwnerFile.list(folder).get(0);
        String before = Files.readString(file);

        owner.beat();
        assertThat(file)
                .content()
                .isNotEqualTo(before)
                .startsWith(before.lines().findFirst().orElseThrow());

        Files.delete(file);
        owner.beat();
        assertThatThrownBy(owner::close).isInstanceOf(FootholdException.class);
    }

    @Test
    void aRunThatLostTheFolderSaysSoAndLeavesTheNewOwnerAlone() throws IOException {
        FolderLock lock = new FolderLock(folder, NO_LOCKS, NO_WAITING);
        Files.delete(OwnerFile.list(folder).get(0));
        Path successor = ownedBy(ELSEWHERE);

        assertThatThrownBy(lock::requireHeld).hasMessageContaining("another has taken it");
        assertThatThrownBy(lock::close).hasMessageContaining("another has taken it");

        assertThat(OwnerFile.list(folder)).containsExactly(successor);
    }

    @Test
    void ofRunsThatStartTogetherOnADeadOwnersFolderExactlyOneGetsIt() throws Exception {
        int runs = 4;
        CyclicBarrier start = new CyclicBarrier(runs);
        Callable<Optional<OwnerFile>> run = () -> {
            start.await();
            try {
                return Optional.of(OwnerFile.acquire(folder, millis -> Thread.sleep(millis / 20), warning -> {}));
            } catch (InputException refused) {
                return Optional.empty();
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(runs);
        try {
            for (int round = 0; round < 30; round++) {
                ownedBy(new ProcessIdentity(HERE.host(), HERE.scope(), Integer.MAX_VALUE, 1));
                List<OwnerFile> owners = new ArrayList<>();
                for (Future<Optional<OwnerFile>> outcome : threads.invokeAll(Collections.nCopies(runs, run))) {
                    outcome.get().ifPresent(owners::add);
                }
                assertThat(owners).hasSize(1);
                owners.get(0).close();
                assertThat(files()).isEmpty();
            }
        } finally {
            threads.shutdown();
        }
    }
}
