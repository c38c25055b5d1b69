package org.ccma.algebra.internal.threads;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Does the work that must follow a stop, such as the proof of the best result so far. */
public final class Uninterrupted {
  private Uninterrupted() {}

  /** Works on a thread that no interrupt of the caller reaches. The caller keeps its interrupt. */
  public static <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, task -> new Thread(task, "ccma-result").start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
