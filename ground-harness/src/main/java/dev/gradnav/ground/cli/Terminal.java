package dev.gradnav.ground.cli;

import dev.gradnav.ground.operator.Operator;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress and notes on standard error. A terminal gets a bar; a log gets a line every few seconds of a long task. */
final class Terminal implements Operator, AutoCloseable {
    private static final int BAR_WIDTH = 78;
    private static final int BAR_INTERVAL_MS = 100;
    private static final long LOG_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final PrintWriter err;
    private final boolean interactive;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);
    private final List<Thread> hooks = new ArrayList<>();

    Terminal(PrintWriter err, boolean interactive) {
        this.err = err;
        this.interactive = interactive;
    }

    @Override
    public Progress begin(String task, long total) {
        return interactive ? new Bar(task, total) : new Log(task, total);
    }

    @Override
    public void note(String message) {
        err.println("gradnav: " + message);
    }

    @Override
    public void onInterrupt(Runnable stop) {
        Thread hook = new Thread(() -> {
            stop.run();
            interrupted.countDown();
            await(finished);
        });
        hooks.add(hook);
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** If a person is at the terminal and has not pressed Ctrl-C yet, says this and waits until they do. */
    void awaitInterrupt(String message) {
        if (interactive && interrupted.getCount() > 0 && !hooks.isEmpty()) {
            note(message);
            await(interrupted);
        }
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        finished.countDown();
        try {
            hooks.forEach(Runtime.getRuntime()::removeShutdownHook);
        } catch (IllegalStateException e) {
            // The hooks are running, and the line above has let them end.
        }
    }

    private final class Bar implements Progress {
        private final ProgressBar bar;
        private final long total;

        Bar(String task, long total) {
            this.total = total;
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(BAR_INTERVAL_MS)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> err.append('\r').append(line).flush(), BAR_WIDTH))
                    .build();
        }

        @Override
        public void reach(long done) {
            bar.stepTo(Math.min(done, total));
        }

        @Override
        public void close() {
            bar.close();
            err.append('\r').append(" ".repeat(BAR_WIDTH)).append('\r').flush();
        }
    }

    private final class Log implements Progress {
        private final String task;
        private final long total;
        private final long firstNanos = System.nanoTime();
        private long lastNanos = firstNanos;

        Log(String task, long total) {
            this.task = task;
            this.total = total;
        }

        @Override
        public void reach(long done) {
            if (System.nanoTime() - lastNanos > LOG_INTERVAL_NANOS) {
                lastNanos = System.nanoTime();
                double secondsEach = (double) (lastNanos - firstNanos) / 1e9 / (double) Math.max(1, done);
                err.println(task + ": " + 100 * done / Math.max(1, total) + "%, about "
                        + Math.round(secondsEach * (double) (total - done)) + " s left");
            }
        }

        @Override
        public void close() {}
    }
}
