package org.knotwork.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.knotwork.testing.SharedData;

/**
 * The lock of the script ./knotwork, with a stand-in for the build. Programs stop at gates, which
 * are files, so the order of events does not depend on the machine's speed.
 */
@Timeout(120)
class StartLockTest {
  private static final String GATE =
      """
      #!/bin/sh
      gate() { until [ -e "$CHECKOUT/$1" ] || [ -e "$CHECKOUT/end" ] || [ ! -d "$CHECKOUT" ]; do sleep 0.1; done; }
      """;

  @TempDir Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    for (String folder :
        List.of(".mvn", "target-platform", "bundles", "features", ".product", "slow", "quick")) {
      Files.createDirectory(checkout.resolve(folder));
    }
    Files.createDirectories(checkout.resolve("releng/org.knotwork.product"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(SharedData.checkout().resolve("knotwork"), checkout.resolve("knotwork"));
    script(
        "build",
        """
        echo "$PPID" >>"$CHECKOUT/builders"
        gate finish
        product=$(dirname "$0")/releng/org.knotwork.product/target/knotwork
        mkdir -p "$product"
        printf '#!/bin/sh\\necho started\\n' >"$product/knotwork"
        chmod +x "$product/knotwork"
        """);
  }

  @AfterEach
  void openAllGates() throws IOException {
    open("end");
  }

  @Test
  void aStartThatIsSlowToRemoveAStaleLockDoesNotRemoveANewOne() throws Exception {
    leaveStale("lock");
    script("slow/rm", "touch \"$CHECKOUT/removing\"; gate remove; PATH=${PATH#*:} exec rm \"$@\"");
    // The other start sleeps once it has either been refused the lock or begun to build.
    script("quick/sleep", "touch \"$CHECKOUT/slept\"; PATH=${PATH#*:} exec sleep \"$@\"");
    Program slow = start(checkout.resolve("slow"));
    await(() -> Files.exists(checkout.resolve("removing")));
    Program quick = start(checkout.resolve("quick"));
    await(() -> Files.exists(checkout.resolve("slept")));
    open("remove");
    await(() -> builders().size() > 1 || isWaiting(slow) || isWaiting(quick));

    finish(slow, quick);
    assertEquals(1, builders().size());
  }

  @Test
  void aBuildKeepsItsLockWhenItsScriptIsKilled() throws Exception {
    Program killed = start();
    await(() -> !builders().isEmpty());
    killed.process().destroyForcibly();
    killed.finish();
    Program next = start();
    await(() -> builders().size() > 1 || isWaiting(next));

    finish(next);
    assertEquals(1, builders().size());
  }

  @Test
  void aWaitingStartTakesOverFromAKilledBuild() throws Exception {
    Program killed = start();
    await(() -> !builders().isEmpty());
    Program next = start();
    await(() -> isWaiting(next));
    ProcessHandle.of(Long.parseLong(builders().get(0))).orElseThrow().destroyForcibly();
    await(() -> builders().size() == 2);

    finish(next);
    assertTrue(killed.finish().code() > 0);
  }

  @Test
  void aCrashWhileAStaleLockWasRemovedBlocksNobody() throws Exception {
    leaveStale("lock");
    leaveStale("lock.removal");

    finish(start(), start(), start(), start());
    assertEquals(1, builders().size());
    assertEquals(
        List.of("build.log", "current"),
        Checkout.list(checkout.resolve(".product")).stream()
            .map(path -> path.getFileName().toString())
            .toList());
  }

  private Program start() throws IOException {
    return start(checkout.resolve("bundles"));
  }

  /** Starts the script, which takes the programs in a folder before the system's. */
  private Program start(Path programs) throws IOException {
    String path = "PATH=" + programs + ":" + System.getenv("PATH");
    return Program.start(checkout, "env", "CHECKOUT=" + checkout, path, "sh", "knotwork");
  }

  private void finish(Program... starts) throws IOException, InterruptedException {
    open("finish");
    for (Program start : starts) {
      start.finish().succeeded().printed("started");
    }
  }

  private void leaveStale(String lock) throws IOException, InterruptedException {
    Program gone = Program.start(checkout, "true");
    gone.finish();
    Files.createSymbolicLink(
        checkout.resolve(".product").resolve(lock), Path.of(Long.toString(gone.process().pid())));
  }

  private void script(String name, String text) throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(checkout.resolve(name), GATE + text),
        PosixFilePermissions.fromString("rwx------"));
  }

  private void open(String gate) throws IOException {
    Files.writeString(checkout.resolve(gate), "");
  }

  private List<String> builders() throws IOException {
    Path file = checkout.resolve("builders");
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private static boolean isWaiting(Program start) throws IOException {
    return Files.readString(start.err()).contains("Waiting");
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }
}
