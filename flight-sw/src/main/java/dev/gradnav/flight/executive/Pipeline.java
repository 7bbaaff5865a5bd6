package dev.gradnav.flight.executive;

import com.lmax.disruptor.RingBuffer;
import java.util.List;

/** The ring, and whichever threads take its slots through the stages. */
interface Pipeline {
    int RING_SLOTS = 1024;

    RingBuffer<Slot> ring();

    /** A slot has been published. If it is {@code urgent} it must not wait for the next frame. */
    void published(long sequence, boolean urgent);

    /** Returns when a slot has been through every stage. */
    void finish(long sequence);

    /** Its own threads that validate or navigate. */
    List<Thread> frameThreads();

    void stop();

    static Pipeline of(List<Stage> stages, FlightOptions options) {
        if (options.inline()) {
            return new Inline(stages, RingBuffer.createSingleProducer(Slot::new, 1));
        }
        return options.waiting() == Waiting.PARKING
                ? new SerialPipeline(stages)
                : new ThreadedPipeline(stages, options.waiting());
    }

    /** Each slot goes through the stages as it is published, on the one thread that publishes. */
    record Inline(List<Stage> stages, RingBuffer<Slot> ring) implements Pipeline {
        @Override
        public void published(long sequence, boolean urgent) {
            for (int stage = 0; stage < Stage.COUNT; stage++) {
                stages.get(stage).onEvent(ring.get(sequence), sequence, true);
            }
        }

        @Override
        public void finish(long sequence) {}

        @Override
        public List<Thread> frameThreads() {
            return List.of();
        }

        @Override
        public void stop() {}
    }
}
