package dev.gradnav.flight.filter;

/** A run of the channels by which the innovation packet tells measurements apart. */
public record Channels(int first, int count) {}
