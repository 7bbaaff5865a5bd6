package dev.gradnav.ground.campaign;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.executive.FlightThreads;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Flies runs on some threads of this process. */
public final class LocalWorkerPool implements WorkerPool {
    private final int workers;
    private final ExecutorService threads;
    private volatile boolean stopped;
    private @Nullable Worker worker;

    public LocalWorkerPool(int workers) {
        this.workers = workers;
        threads = Executors.newFixedThreadPool(workers, task -> FlightThreads.daemon("worker", task));
    }

    @Override
    public void prepare(List<Path> inputs, Consumer<String> notes) {
        worker = new Worker(workers, UnaryOperator.identity(), notes);
    }

    @Override
    public void fly(List<RunRequest> requests, Consumer<RunResult> results) {
        CompletionService<RunResult> flights = new ExecutorCompletionService<>(threads);
        try {
            requests.forEach(
                    request -> flights.submit(() -> requireNonNull(worker).fly(request)));
            for (int finished = 0; finished < requests.size() && !stopped; ) {
                Future<RunResult> flight = flights.poll(100, TimeUnit.MILLISECONDS);
                if (flight != null) {
                    results.accept(flight.get());
                    finished++;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a worker failed outside its run", e);
        }
    }

    @Override
    public void stop() {
        stopped = true;
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
