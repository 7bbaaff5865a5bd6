package dev.gradnav.ground.link;

import dev.gradnav.flight.link.Link;
import dev.gradnav.flight.link.LinkCounts;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells the operator the first time that a link loses or refuses something. The summary has the counts. */
public final class LinkNotes {
    private LinkNotes() {}

    public static void watch(Link link, Consumer<String> notes) {
        link.counts()
                .onFirst(item -> words(item).ifPresent(words -> notes.accept("on " + link.address() + ", " + words)));
    }

    private static Optional<String> words(LinkCounts.Item item) {
        return switch (item) {
            case RECEIVED, SENT, UNSENT, NOISE_BYTES, DISCONNECTIONS -> Optional.empty();
            case DAMAGED ->
                Optional.of("bytes came that are no sound packet; if no packet gets"
                        + " through, check the framing, the CRC and any baud rate");
            case REFUSED_SYNCS ->
                Optional.of("a sync packet was refused: its sender does not"
                        + " hold the link, or has not signed it with the key");
            case TAKEOVERS -> Optional.of("another rig has taken over");
        };
    }
}
