package dev.gradnav.flight.executive;

import com.lmax.disruptor.IgnoreExceptionHandler;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.dsl.Disruptor;
import com.lmax.disruptor.dsl.ProducerType;
import dev.gradnav.flight.packet.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Each stage has a thread of its own, which spins or naps while it waits. */
final class ThreadedPipeline implements Pipeline {
    private final List<Thread> threads = new ArrayList<>();
    private final Disruptor<Slot> disruptor;
    private final Stage last;

    ThreadedPipeline(List<Stage> stages, Waiting waiting) {
        last = stages.get(Stage.HAND_OFF);
        disruptor = new Disruptor<>(Slot::new, RING_SLOTS, this::stageThread, ProducerType.MULTI, waiting.strategy());
        // The default handler would end a stage for good if its recovery threw as well.
        disruptor.setDefaultExceptionHandler(new IgnoreExceptionHandler());
        disruptor
                .handleEventsWith(stages.get(Stage.VALIDATE))
                .then(stages.get(Stage.NAVIGATE))
                .then(last);
        disruptor.start();
        stages.get(Stage.VALIDATE).setFollower(threads.get(Stage.NAVIGATE));
        stages.get(Stage.NAVIGATE).setFollower(threads.get(Stage.HAND_OFF));
    }

    @Override
    public RingBuffer<Slot> ring() {
        return disruptor.getRingBuffer();
    }

    @Override
    public void published(long sequence, boolean urgent) {
        if (urgent) {
            LockSupport.unpark(threads.get(Stage.VALIDATE));
        }
    }

    @Override
    public void finish(long sequence) {
        last.setFollower(Thread.currentThread());
        published(sequence, true);
        while (last.progress() < sequence) {
            LockSupport.park(this);
        }
        last.setFollower(null);
    }

    @Override
    public List<Thread> frameThreads() {
        return List.copyOf(threads.subList(0, Stage.HAND_OFF));
    }

    @Override
    public void stop() {
        disruptor.halt();
        threads.forEach(LockSupport::unpark);
    }

    private Thread stageThread(Runnable stage) {
        Thread thread = FlightThreads.daemon(Field.label(Stage.SUBJECTS.get(threads.size())), stage);
        threads.add(thread);
        return thread;
    }
}
