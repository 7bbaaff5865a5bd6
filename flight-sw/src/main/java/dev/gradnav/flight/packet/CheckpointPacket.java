package dev.gradnav.flight.packet;

/** The command to save a checkpoint. */
public final class CheckpointPacket {
    public static final Layout LAYOUT = CommandFields.command(
                    "save_checkpoint", 0x304, "Save a checkpoint now. An event says when it is on disk.")
            .build();

    private CheckpointPacket() {}
}
