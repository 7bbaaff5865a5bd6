package dev.gradnav.flight.navigator;

import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;

/**
 * What a navigator works with.
 *
 * @param telemetry takes packets that are not yet sealed
 */
public record NavigatorContext(Upload upload, Frames frames, EventLog events, PacketSink telemetry) {}
