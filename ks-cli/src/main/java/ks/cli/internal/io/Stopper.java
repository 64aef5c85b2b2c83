package ks.cli.internal.io;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Ends the process with code 3 on Ctrl-C or a termination signal, after a moment to tidy up. */
public final class Stopper extends Thread {
  private static final long GRACE_MILLIS = 1500;
  private static final long FLUSH_MILLIS = 300;

  private final Console console;
  private final CountDownLatch finished = new CountDownLatch(1);

  private Stopper(Console console) {
    super("ks-stopper");
    this.console = console;
  }

  public static Stopper install(Console console) {
    Stopper stopper = new Stopper(console);
    Runtime.getRuntime().addShutdownHook(stopper);
    return stopper;
  }

  /** Ends the process because the command has ended. */
  public void exit(int code) {
    finished.countDown();
    System.exit(code);
  }

  @Override
  public void run() {
    if (finished.getCount() == 0) {
      return;
    }
    try {
      console.stop();
      finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      console.finishStopped(FLUSH_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Runtime.getRuntime().halt(ExitCode.INCOMPLETE.code());
    }
  }
}
