package org.pivotlp.classroom.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares the turns of a loop among threads, of which the caller is one. */
public final class ParallelLoop implements AutoCloseable {
  /** Fewer multiplications than this take less time than waking a thread. */
  private static final long SMALLEST_SHARED_WORK = 50_000;

  /** Turns taken at a time: few enough to finish together, enough to meet rarely at the counter. */
  private static final int BATCH = 16;

  private final int threads;
  private final ExecutorService pool;

  public ParallelLoop(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(Math.max(1, threads - 1));
  }

  /** Runs the turns 0 to {@code count - 1}, which cost about {@code work} multiplications. */
  void forEach(int count, long work, IntConsumer turn) {
    AtomicInteger next = new AtomicInteger();
    Runnable share =
        () -> {
          for (int start = next.getAndAdd(BATCH); start < count; start = next.getAndAdd(BATCH)) {
            for (int index = start; index < Math.min(count, start + BATCH); index++) {
              turn.accept(index);
            }
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < threads && work >= SMALLEST_SHARED_WORK; thread++) {
      others.add(CompletableFuture.runAsync(share, pool));
    }
    share.run();
    others.forEach(CompletableFuture::join);
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
