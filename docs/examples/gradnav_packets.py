"""GradNav's packets and lockstep link, for Python 3.8 or later. Written by `gradnav codec python`; do not edit.

A packet is a dict, as `gradnav packets` prints it: "packet" is its name, "count" its sequence count and "time_s" its
time tag, and the other keys are its fields. A code is given by name. Repeated entries are a list of dicts.

    data = encode({"packet": "attitude", "time_s": 1133352017.0, "quaternion": [1, 0, 0, 0]})
    decode(data)["quaternion"]

Rig is the sensors' end of a link in lockstep, and Flight is the flight software's. Apache-2.0.
"""
import binascii
import collections
import hashlib
import hmac
import math
import re
import secrets
import select
import socket
import struct
import time

MIN_BYTES = 14
MAX_BYTES = 1024
MARKER = bytes.fromhex("1ACFFC1D")
"""On a serial line, these bytes come before each packet."""

_FORMATS = {"u8": "B", "u16": "H", "u32": "I", "u64": "Q", "f32": "f", "f64": "d"}
_COUNTS = 1 << 14


class PacketError(ValueError):
    """The bytes are no sound packet, or the dict cannot be encoded."""


class LinkError(OSError):
    """The other end does not answer, or will not do what is asked."""


class Field:
    """A value, or a short array. The offset of a repeated field is that in the first entry."""

    def __init__(self, name, encoding, offset, count=1, limits=(-math.inf, math.inf), codes=()):
        self.name, self.encoding, self.offset, self.count, self.codes = name, encoding, offset, count, codes
        self.limits = (0, len(codes) - 1) if codes else limits
        self.format = struct.Struct(f">{count}{_FORMATS[encoding]}")

    def pack(self, value):
        try:
            values = [value] if self.count == 1 else value
            return self.format.pack(*(self.codes.index(one) if isinstance(one, str) else one for one in values))
        except (struct.error, OverflowError, TypeError, ValueError):
            wanted = "of " + ", ".join(self.codes) if self.codes else self.encoding
            raise PacketError(f"{self.name} takes {self.count} {wanted}, not {value!r}") from None

    def unpack(self, data, shift=0):
        values = self.format.unpack_from(data, self.offset + shift)
        if not all(math.isfinite(one) and self.limits[0] <= one <= self.limits[1] for one in values):
            raise PacketError(f"{self.name} is out of range: {values}")
        values = [self.codes[one] if self.codes else one for one in values]
        return values[0] if self.count == 1 else values


class Layout:
    """One type of packet. If it has entries, the last of its fields is their number."""

    def __init__(self, name, kind, apid, fields, entry_fields=()):
        self.name, self.kind, self.apid, self.fields, self.entry_fields = name, kind, apid, fields, entry_fields
        self.identification = (0x1800 if kind == "command" else 0x0800) | apid
        self.empty_bytes = MIN_BYTES + sum(field.format.size for field in fields)
        self.entry_bytes = sum(field.format.size for field in entry_fields)


LAYOUTS = {layout.name: layout for layout in [
    # The gravity gradient at the time tag, biases included.
    Layout("gradiometer", "sensor", 0x101, [
        # xx, yy, zz, xy, xz, yz in instrument axes
        Field("gradient_e", "f64", 12, count=6, limits=(-10000000, 10000000)),
    ]),

    # The star tracker's attitude at the time tag.
    Layout("attitude", "sensor", 0x102, [
        # w, x, y, z, of unit length; v_inertial = q v_instrument q* (Hamilton)
        Field("quaternion", "f64", 12, count=4, limits=(-1.001, 1.001)),
    ]),

    # The refracted stars in one exposure of one camera. It is sent even when there are none.
    Layout("refraction", "sensor", 0x103, [
        # The camera's number, from 0
        Field("camera", "u8", 12),
        # Number of entries that follow
        Field("stars", "u8", 13, limits=(0, 27)),
    ], [
        # Catalogue number
        Field("star", "u32", 14),
        # Unit vector towards the unrefracted star: x, y, z in inertial axes
        Field("direction", "f64", 18, count=3, limits=(-1.001, 1.001)),
        # Refraction angle; positive when the image is displaced away from the Earth
        Field("angle_rad", "f64", 42, limits=(-0.1, 0.1)),
    ]),

    # Six accelerometers at the time tag, calibrated but with their biases. A gradiometer sends one of its three
    # packets.
    Layout("accelerometers", "sensor", 0x104, [
        # x, y, z in instrument axes of each, on the arms' ends +x, +y, +z, -x, -y, -z
        Field("acceleration_m_s2", "f64", 12, count=18, limits=(-100, 100)),
    ]),

    # Nine components at the time tag, with the scales and biases of their axes. Only the fix calibrates them.
    Layout("unsymmetrised", "sensor", 0x105, [
        # xx, xy, xz, yx, ... in instrument axes. The first index is the sensing axis
        Field("gradient_e", "f64", 12, count=9, limits=(-1000000000000, 1000000000000)),
    ]),

    # The GNSS receiver's position at the time tag. None is sent without a fix.
    Layout("gnss", "sensor", 0x106, [
        # x, y, z of the centre of mass in Earth-fixed axes (ITRF)
        Field("position_m", "f64", 12, count=3, limits=(-1000000000, 1000000000)),
        # The fix's GPS time, as the receiver solved it; 0 if that is the time tag
        Field("fix_time_s", "f64", 36, limits=(0, 4294967296)),
    ]),

    # One reading of a sensor of the user's own. It is rejected unless an aiding source takes it.
    Layout("user", "sensor", 0x1F0, [
        # The sensor's number, which the user chooses
        Field("sensor", "u8", 12),
        # Number of entries that follow
        Field("values", "u8", 13, limits=(0, 64)),
    ], [
        # As the user defines it
        Field("value", "f64", 14),
    ]),

    # The orbit at the time tag, which is the frame's. One for each frame.
    Layout("solution", "telemetry", 0x201, [
        # The frame's number, from 0 at the scenario's start
        Field("frame", "u32", 12),
        # How far to trust the solution
        Field("mode", "u8", 16, codes=[
            "converging", "nominal", "degraded", "coasting",
            "lost",
        ]),
        # Work given up to meet the deadline
        Field("shed", "u8", 17, codes=[
            "none", "fewer_stars", "lower_degree", "prediction_only",
        ]),
        # x, y, z in inertial axes
        Field("position_m", "f64", 18, count=3),
        # x, y, z in inertial axes
        Field("velocity_m_s", "f64", 42, count=3),
        # Lower triangle by rows (00, 10, 11, 20, ...) for position then velocity, in m and m/s
        Field("covariance", "f64", 66, count=21),
    ]),

    # What the filter did with its measurements. One for each frame. Pairs are gradient components, then stars.
    Layout("health", "telemetry", 0x202, [
        # Measurements that updated the filter
        Field("used", "u16", 12, count=2),
        # Measurements that failed a check
        Field("rejected", "u16", 16, count=2),
        # The operator's setting
        Field("controls", "u8", 20, count=2, codes=[
            "accept", "inhibit", "force",
        ]),
        # Stars reported since the frame before
        Field("stars_seen", "u16", 22),
        # Gradiometer, star tracker, refraction
        Field("sensors", "u8", 24, count=3, codes=[
            "healthy", "suspect", "failed", "silent",
        ]),
    ]),

    # Wall time spent on a frame. It is the last packet of each frame.
    Layout("timing", "telemetry", 0x203, [
        # From the scheduled release to the published solution
        Field("latency_us", "f32", 12),
        # Compute time on the frame and its packets: validate, navigate, hand off
        Field("stage_us", "f32", 16, count=3),
        # 1 if the latency passed the deadline
        Field("deadline_missed", "u8", 28),
        # 1 if the frame was released when the next was already due
        Field("caught_up", "u8", 29),
        # Frames passed over just before this one
        Field("frames_skipped", "u32", 30),
    ]),

    # Something that an operator should know.
    Layout("event", "telemetry", 0x204, [
        # What happened
        Field("kind", "u8", 12, codes=[
            "mode_changed", "packet_rejected", "packets_dropped", "attitude_missing",
            "stage_failed", "deadline_missed", "output_dropped", "work_shed",
            "catching_up", "frames_skipped", "command_obeyed", "checkpoint_saved",
            "checkpoint_failed", "checkpoint_refused", "restarted", "packets_missing",
            "measurement_rejected", "sample_stuck", "trace_failed", "time_tag_jump",
            "sensor_suspect", "sensor_failed", "sensor_silent", "sensor_recovered",
            "diverged", "offset_adopted", "backup_used", "state_restored",
            "bias_stepped", "acquired", "fix_failed", "fix_ill_conditioned",
            "calibration_failed", "forecast_loaded", "source_withdrawn", "burn_started",
            "burn_detected", "clock_disagrees", "estimate_behind", "readings_stepped",
            "clock_set", "clock_put_back", "clock_stopped", "clock_steered",
        ]),
        # To what
        Field("subject", "u8", 13, codes=[
            "none", "gradiometer", "star_tracker", "refraction",
            "validate", "navigate", "hand_off", "telemetry",
            "recorder", "user", "gnss",
        ]),
        # A mode, verdict or other code, by kind
        Field("detail", "u8", 14),
        # A number, by kind
        Field("value", "f64", 15),
        # Like events held back since the last one
        Field("suppressed", "u32", 23),
    ]),

    # A frame's first 64 scalar measurements, each less its prediction. Left out if there are none.
    Layout("innovations", "telemetry", 0x205, [
        # Number of entries that follow
        Field("innovations", "u8", 12, limits=(0, 64)),
    ], [
        # 0 to 5: gradient xx, yy, zz, xy, xz, yz; 6: refraction angle; 7: drag; from 8: those of the sources packet, in
        # its order
        Field("channel", "u8", 13),
        # 1 if it updated the filter
        Field("used", "u8", 14),
        # In E, rad or m/s^2
        Field("innovation", "f32", 15),
        # Its predicted standard deviation
        Field("sigma", "f32", 19),
    ]),

    # Totals since the flight software started. Sent every tenth frame, and at shutdown.
    Layout("traffic", "telemetry", 0x206, [
        # Packets offered, less those still on the ring: the verdicts plus the dropped
        Field("received", "u64", 12),
        # Packets for which the ring had no room
        Field("dropped", "u64", 20),
        # Sensor packets that the sequence counts show to be lost
        Field("missing", "u32", 28),
        # Packets that the telemetry consumer did not get
        Field("telemetry_dropped", "u32", 32),
        # Records that the recording did not get
        Field("records_dropped", "u32", 36),
        # Packets by verdict, in the order of the verdict codes
        Field("verdicts", "u64", 40, count=16),
    ]),

    # The answer to a command whose framing and CRC were sound.
    Layout("ack", "telemetry", 0x207, [
        # The command's APID
        Field("command_apid", "u16", 12),
        # Its sequence count
        Field("command_count", "u16", 14),
        # Accepted means that it was carried out
        Field("verdict", "u8", 16, codes=[
            "accepted", "truncated", "oversized", "bad_crc",
            "bad_header", "unknown_apid", "byte_swapped", "not_finite",
            "out_of_range", "duplicate", "late", "early",
            "unauthenticated", "stale_counter", "not_permitted", "internal_error",
        ]),
    ]),

    # The calibration of a nine-component gradiometer, each time that it is found anew.
    Layout("calibration", "telemetry", 0x208, [
        # The scales of x, y and z, then their biases in m/s^2
        Field("values", "f64", 12, count=6),
        # Their standard deviations
        Field("sigmas", "f64", 60, count=6),
    ]),

    # The air at a frame's first 32 sightings that were used. Left out if there are none, or under the refraction law.
    Layout("air", "telemetry", 0x209, [
        # Number of entries that follow
        Field("sightings", "u8", 12, limits=(0, 32)),
    ], [
        # Of the ray's lowest point
        Field("latitude_deg", "f32", 13),
        # East
        Field("longitude_deg", "f32", 17),
        # The refraction angle, on a sphere of 6,371 km
        Field("angle_rad", "f32", 21),
        # The apparent height above sea level that the table gives that angle
        Field("table_height_m", "f32", 25),
        # The real height less that, as estimated; 0 from the differenced filter
        Field("departure_m", "f32", 29),
    ]),

    # For each aiding source that the health packet has no place for, what the filter did with it. Left out if there is
    # none.
    Layout("sources", "telemetry", 0x20A, [
        # Number of entries that follow
        Field("sources", "u8", 12, limits=(0, 16)),
    ], [
        # Which measurement
        Field("type", "u8", 13, codes=[
            "gradients", "refraction", "user", "gnss",
        ]),
        # How many channels it has in the innovations packet
        Field("channels", "u8", 14),
        # Measurements that updated the filter
        Field("used", "u16", 15),
        # Measurements that failed a check
        Field("rejected", "u16", 17),
        # The operator's setting
        Field("control", "u8", 19, codes=[
            "accept", "inhibit", "force",
        ]),
        # That of its worst sensor
        Field("health", "u8", 20, codes=[
            "healthy", "suspect", "failed", "silent",
        ]),
    ]),

    # The latest burn as it is now estimated. One for each frame, from its start or its detection until two orbits after
    # its end.
    Layout("burn_estimate", "telemetry", 0x20B, [
        # Tells it from the others, announced or not
        Field("number", "u32", 12),
        # 0 if it was detected
        Field("announced", "u8", 16),
        # When it began; the middle of one that was detected
        Field("start_s", "f64", 17),
        # 0 for one that was detected
        Field("for_s", "f64", 25),
        # Radial, along-track, cross-track
        Field("delta_v_m_s", "f64", 33, count=3),
        # Their standard deviations
        Field("sigma_m_s", "f64", 57, count=3),
    ]),

    # Estimates, each followed by its standard deviation, which is 0 if it is not estimated. One for each frame, if any
    # is.
    Layout("vehicle", "telemetry", 0x20C, [
        # The onboard time less GPS time
        Field("clock_offset_s", "f64", 12, count=2),
        # How fast that grows
        Field("clock_rate_ppm", "f64", 28, count=2),
        # Of the Sun's radiation pressure
        Field("radiation_coefficient", "f64", 44, count=2),
    ]),

    # Sent for a frame that was late, or for every frame while tracing. The stages are validate, navigate and hand off.
    Layout("timeline", "telemetry", 0x20D, [
        # The frame's number
        Field("frame", "u32", 12),
        # Its scheduled release, on the computer's monotonic clock
        Field("release_us", "f64", 16),
        # From then until the executive released it
        Field("woke_us", "f32", 24),
        # From then until each stage began on it
        Field("began_us", "f32", 28, count=3),
        # And until each had finished
        Field("ended_us", "f32", 40, count=3),
        # The processor time that each had in between
        Field("cpu_us", "f32", 52, count=3),
    ]),

    # Accept, inhibit or force a type of measurement.
    Layout("control", "command", 0x301, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # Which measurement
        Field("type", "u8", 36, codes=[
            "gradients", "refraction", "user", "gnss",
        ]),
        # What to do with it from now on
        Field("control", "u8", 37, codes=[
            "accept", "inhibit", "force",
        ]),
    ]),

    # Keep the state, and make its covariance diagonal.
    Layout("reset_covariance", "command", 0x302, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # On each axis
        Field("position_sigma_m", "f64", 36, limits=(0.001, 1000000)),
        # On each axis
        Field("velocity_sigma_m_s", "f64", 44, limits=(0.000001, 1000)),
    ]),

    # Start again from the state at the time tag, which must be within a day of the present.
    Layout("upload_state", "command", 0x303, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # x, y, z in inertial axes
        Field("position_m", "f64", 36, count=3, limits=(-1000000000, 1000000000)),
        # x, y, z in inertial axes
        Field("velocity_m_s", "f64", 60, count=3, limits=(-20000, 20000)),
        # On each axis
        Field("position_sigma_m", "f64", 84, limits=(0.001, 1000000)),
        # On each axis
        Field("velocity_sigma_m_s", "f64", 92, limits=(0.000001, 1000)),
    ]),

    # Save a checkpoint now. An event says when it is on disk.
    Layout("save_checkpoint", "command", 0x304, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
    ]),

    # Make the flight computer fail. Refused unless the flight was started to allow it.
    Layout("test", "command", 0x305, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # How it fails
        Field("action", "u8", 36, codes=[
            "throw", "block", "stall", "reset",
            "flip",
        ]),
        # The stage or queue that fails
        Field("subject", "u8", 37, codes=[
            "none", "gradiometer", "star_tracker", "refraction",
            "validate", "navigate", "hand_off", "telemetry",
            "recorder", "user", "gnss",
        ]),
        # Seconds, or for flip the bit: 64 to a word, state then covariance
        Field("value", "f64", 38, limits=(0, 100000000)),
    ]),

    # Send telemetry to this command's sender from now on. The last four who asked get it.
    Layout("subscribe", "command", 0x306, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
    ]),

    # A piece of a new forecast. It changes nothing until the whole is committed. A flight on the refraction law answers
    # not_permitted.
    Layout("forecast_piece", "command", 0x307, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # Of its first byte, in the forecast
        Field("offset", "u32", 36),
        # The forecast's bytes; past its end, anything
        Field("data", "u8", 40, count=960),
    ]),

    # Use the forecast whose pieces have been sent. The answer is bad_crc if one is missing, out_of_range if they are no
    # forecast, and late or early if it is five days or more from the flight's time.
    Layout("forecast_commit", "command", 0x308, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # The forecast's bytes
        Field("length", "u32", 36),
        # Their CRC-32, as zip has it
        Field("checksum", "u32", 40),
    ]),

    # Announce a burn that begins at the time tag. The answer is late if that has passed, duplicate if it overlaps
    # another, and not_permitted if 64 are waiting. It may be sent again.
    Layout("burn", "command", 0x309, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # 0 for an impulse
        Field("for_s", "f64", 36, limits=(0, 100000000)),
        # Radial, along-track, cross-track, spread evenly over that time
        Field("delta_v_m_s", "f64", 44, count=3, limits=(-10000, 10000)),
        # One sigma, as a fraction
        Field("size_error", "f64", 68, limits=(0, 1)),
        # One sigma, about each axis across the thrust
        Field("direction_error_deg", "f64", 76, limits=(0, 30)),
    ]),

    # Cancel the burn that begins at the time tag, or end it now if it is under way. The answer is late if it is over,
    # and out_of_range if there is none.
    Layout("cancel_burn", "command", 0x30A, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # 1 to cancel every burn, whatever the time tag
        Field("all", "u8", 36),
    ]),

    # The clock's error at the time tag, which must be within a day of the present. A flight whose data sheet has a
    # perfect clock answers not_permitted.
    Layout("correlate_time", "command", 0x30B, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # The onboard time less GPS time
        Field("offset_s", "f64", 36, limits=(-30, 30)),
        # Its standard deviation
        Field("sigma_s", "f64", 44, limits=(1.0e-9, 60)),
    ]),

    # Pause or resume a paced flight's frames, or set its clock to the time tag. Lockstep refuses it.
    Layout("clock", "command", 0x30C, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # What to do
        Field("action", "u8", 36, codes=[
            "pause", "resume", "set",
        ]),
    ]),

    # From the sensors. The answer is a status packet. The time tag is ignored.
    Layout("sync", "link", 0x401, [
        # What is asked
        Field("request", "u8", 12, codes=[
            "poll", "step", "end",
        ]),
        # The frame to step
        Field("frame", "u32", 13),
        # Datagrams sent from this socket since its last sync packet
        Field("sent", "u32", 17),
    ]),

    # The answer to a sync packet. The time tag is the flight's present time.
    Layout("status", "link", 0x402, [
        # The sequence count of the sync packet
        Field("sync_count", "u16", 12),
        # 1 if as many datagrams arrived as it said were sent
        Field("complete", "u8", 14),
        # 1 if a paced flight's clock runs, 2 if a command has paused it
        Field("running", "u8", 15),
        # The first frame not yet flown
        Field("next_frame", "u32", 16),
        # The GPS time of frame 0
        Field("start_s", "f64", 20),
        # The frame period
        Field("period_s", "f64", 28),
        # Flight seconds to a wall second; 0 in lockstep
        Field("pace", "f64", 36),
    ]),

    # A sync packet, signed like a command. The answer is a status packet, or a challenge if the nonce or the counter is
    # out of date.
    Layout("signed_sync", "link", 0x403, [
        # Above the last one that was accepted; may be 0 in a command from loopback
        Field("counter", "u64", 12, limits=(0, 9007199254740991)),
        # The authentication code; may be zeros in a command from loopback
        Field("mac", "u8", 20, count=16),
        # That of the last challenge, or 0
        Field("nonce", "u64", 36),
        # What is asked
        Field("request", "u8", 44, codes=[
            "poll", "step", "end",
        ]),
        # The frame to step
        Field("frame", "u32", 45),
        # Packets sent from this socket since its last sync packet
        Field("sent", "u32", 49),
    ]),

    # The answer to a signed sync packet that is out of date. Sign again with these.
    Layout("challenge", "link", 0x404, [
        # Drawn each time that the flight software starts; below 2^53
        Field("nonce", "u64", 12),
        # That of the last signed sync packet. The next must be higher
        Field("counter", "u64", 20),
    ]),

    # Only in recordings: what a paced flight did to its clock. The time tag is the clock's time after that.
    Layout("clock_decision", "link", 0x405, [
        # What was done
        Field("decision", "u8", 12, codes=[
            "set", "put_back", "stopped", "steered",
        ]),
        # The sensors' time, or the commanded one, less the clock's before
        Field("offset_s", "f64", 13),
    ]),
]}

_BY_APID = {layout.apid: layout for layout in LAYOUTS.values()}
_COUNTER, _MAC = LAYOUTS["signed_sync"].fields[:2]
_MAC_BYTES = slice(_MAC.offset, _MAC.offset + _MAC.count)
_UNSIGNED = {_COUNTER.name: 0, _MAC.name: bytes(_MAC.count)}


def crc(data):
    """CRC-16-CCITT. Over a whole packet, with its own CRC, it is zero."""
    return binascii.crc_hqx(data, 0xFFFF)


def time_code(time_s):
    """The nearest time code, in 1/65536 s."""
    return math.floor(time_s * 65536 + 0.5)


def frame_time_s(start_s, period_s, frame):
    return time_code(start_s + frame * period_s) / 65536


def encode(packet):
    """The bytes of a packet. Its count, its time, and a command's counter and mac are zero if they are left out.

    A value may be outside its field's range, so that a rig can send bad data on purpose.
    """
    layout = _layout(packet)
    values = {key: value for key, value in packet.items() if key not in ("packet", "count", "time_s")}
    entries = []
    if layout.entry_fields and layout.fields[-1].name in values:
        number = layout.fields[-1]
        entries = values[number.name]
        if not isinstance(entries, (list, tuple)) or len(entries) > number.limits[1]:
            raise PacketError(f"{number.name} takes a list of up to {number.limits[1]} entries")
        values[number.name] = len(entries)
    if _is_signed(layout):
        values = {**_UNSIGNED, **values}
    body = _pack(layout, layout.fields, values) + b"".join(_pack(layout, layout.entry_fields, one) for one in entries)
    time_s = packet.get("time_s", 0)
    if not 0 <= time_s < 2**32 - 0.5 / 65536:
        raise PacketError(f"time_s must be from 0 to 2^32, not {time_s}")
    head = struct.pack(">HHH", layout.identification, 0xC000 | packet.get("count", 0) % _COUNTS, len(body) + 7)
    return _seal(head + time_code(time_s).to_bytes(6, "big") + body)


def decode(data):
    """The packet that some bytes hold. It raises PacketError unless they are sound and each value is in range."""
    if not MIN_BYTES <= len(data) <= MAX_BYTES or _stated_bytes(data, 0) != len(data):
        raise PacketError(f"{len(data)} bytes are not the length that the header says")
    if crc(data):
        raise PacketError("the CRC is wrong")
    identification, sequence = struct.unpack_from(">HH", data)
    layout = _BY_APID.get(identification & 0x7FF)
    if layout is None or identification != layout.identification or sequence < 0xC000:
        raise PacketError(f"no packet has the header {bytes(data[:4]).hex()}")
    entries = layout.fields[-1].unpack(data) if layout.entry_fields and len(data) >= layout.empty_bytes else 0
    if len(data) != layout.empty_bytes + entries * layout.entry_bytes:
        raise PacketError(f"{len(data)} bytes are not the length of this {layout.name} packet")
    packet = {"packet": layout.name, "count": sequence % _COUNTS, "time_s": int.from_bytes(data[6:12], "big") / 65536}
    packet.update((field.name, field.unpack(data)) for field in layout.fields)
    if layout.entry_fields:
        packet[layout.fields[-1].name] = [
            {field.name: field.unpack(data, i * layout.entry_bytes) for field in layout.entry_fields}
            for i in range(entries)
        ]
    return packet


def read_key(path):
    """The key in a key file: its text, without the white space around it."""
    with open(path, encoding="utf-8-sig") as file:
        return file.read().strip().encode()


def sign(data, key, counter):
    """An encoded command or signed_sync, with this counter and the key's code."""
    name = decode(data)["packet"]
    if not _is_signed(LAYOUTS[name]):
        raise PacketError(f"a {name} packet cannot be signed")
    body = bytearray(data[:-2])
    body[_COUNTER.offset:_MAC.offset] = _COUNTER.pack(counter)
    body[_MAC_BYTES] = _code(body, key)
    return _seal(bytes(body))


def is_authentic(data, key):
    """Whether a command or a signed_sync has the key's code. Its counter is the caller's to check."""
    return hmac.compare_digest(_code(data[:-2], key), bytes(data[_MAC_BYTES]))


def _code(body, key):
    covered = bytearray(body)
    covered[_MAC_BYTES] = bytes(_MAC.count)
    return hmac.new(key, covered, hashlib.sha256).digest()[:_MAC.count]


def _layout(packet):
    if packet.get("packet") not in LAYOUTS:
        raise PacketError(f"no packet is called {packet.get('packet')!r}")
    return LAYOUTS[packet["packet"]]


def _is_signed(layout):
    return any(field.name == _MAC.name for field in layout.fields)


def _pack(layout, fields, values):
    names = [field.name for field in fields]
    if set(values) != set(names):
        raise PacketError(f"{layout.name} takes {', '.join(names)}, not {', '.join(values) or 'nothing'}")
    return b"".join(field.pack(values[field.name]) for field in fields)


def _seal(body):
    return body + crc(body).to_bytes(2, "big")


def _stated_bytes(data, at):
    return int.from_bytes(data[at + 4:at + 6], "big") + 7


class Deframer:
    """Cuts a stream into packets whose length and CRC are sound. With serial, each follows the marker.

    After damage it moves on a byte at a time, so it loses no sound packet; but a false length can hold the next ones
    back until 1,024 more bytes have come. `skipped` counts the bytes that belonged to no packet.
    """

    def __init__(self, serial=False):
        self.skipped = 0
        self._marker = MARKER if serial else b""
        self._held = bytearray()

    def feed(self, data):
        """Takes any number of bytes, and returns the bytes of each packet that they complete."""
        held, start, packets = self._held, len(self._marker), []
        held += data
        while len(held) >= start + 6:
            length = _stated_bytes(held, start)
            plausible = held.startswith(self._marker) and MIN_BYTES <= length <= MAX_BYTES
            if plausible and len(held) < start + length:
                break
            if plausible and crc(held[start:start + length]) == 0:
                packets.append(bytes(held[start:start + length]))
                del held[:start + length]
            else:
                self.skipped += 1
                del held[0]
        return packets


class _Datagrams:
    """UDP. A rig hears only the address that it sends to."""

    def __init__(self, family, address, listens):
        self.socket = socket.socket(family, socket.SOCK_DGRAM)
        try:
            (self.socket.bind if listens else self.socket.connect)(address)
        except OSError:
            self.socket.close()
            raise

    def send(self, data, peer):
        try:
            self.socket.send(data) if peer is None else self.socket.sendto(data, peer)
        except ConnectionError:
            pass  # Nobody listened to an earlier datagram. Lockstep mends that like any loss.

    def receive(self, timeout_s):
        """What arrives within the time, as pairs of a packet's bytes and its sender."""
        try:
            return [self.socket.recvfrom(65536)] if select.select([self.socket], [], [], timeout_s)[0] else []
        except ConnectionError:
            return []

    def close(self):
        self.socket.close()


class _Streams:
    """TCP. The flight listens, and the rig connects. A broken connection is a loss, and the rig makes a new one."""

    _MAX_CONNECTIONS = 8
    _TIMEOUT_S = 5

    def __init__(self, family, address, listens):
        self.socket = socket.create_server(address, family=family) if listens else None
        self._address = address
        self._deframers = {}

    def send(self, data, peer):
        try:
            if self.socket is None:
                peer = next(iter(self._deframers), None)
                peer = peer or self._add(socket.create_connection(self._address[:2], self._TIMEOUT_S))
            peer.sendall(data)
        except OSError:
            self._drop(peer)

    def receive(self, timeout_s):
        """What arrives within the time, as pairs of a packet's bytes and its connection."""
        sockets = list(self._deframers) + ([self.socket] if self.socket else [])
        if not sockets:
            time.sleep(timeout_s)
            return []
        packets = []
        for ready in select.select(sockets, [], [], timeout_s)[0]:
            try:
                if ready is self.socket:
                    self._add(ready.accept()[0])
                elif data := ready.recv(65536):
                    packets += [(packet, ready) for packet in self._deframers[ready].feed(data)]
                else:
                    self._drop(ready)
            except OSError:
                self._drop(ready)
        return packets

    def close(self):
        for connection in list(self._deframers):
            self._drop(connection)
        if self.socket:
            self.socket.close()

    def _add(self, connection):
        if len(self._deframers) == self._MAX_CONNECTIONS:
            self._drop(next(iter(self._deframers)))
        self._deframers[connection] = Deframer()
        connection.settimeout(self._TIMEOUT_S)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return connection

    def _drop(self, connection):
        if self._deframers.pop(connection, None):
            connection.close()


class _End:
    """What both ends of a link do: they number their packets, and decode what arrives."""

    def __init__(self, address, key, listens):
        form = re.fullmatch(r"(tcp://)?(?:(\[[^]]+]|[^:/]+):)?(\d{1,5})", str(address))
        if not form or int(form[3]) > 65535:
            raise ValueError(f"{address!r} is not an address: write [HOST:]PORT or tcp://HOST:PORT")
        host = (form[2] or "127.0.0.1").strip("[]")
        found = socket.getaddrinfo(host, int(form[3]), type=socket.SOCK_DGRAM)
        # Java prefers IPv4 for a name that has both.
        family, _, _, _, place = min(found, key=lambda one: one[0] != socket.AF_INET)
        self.rejected = 0
        self._key = key
        self._transport = (_Streams if form[1] else _Datagrams)(family, place, listens)
        self._counts = collections.Counter()
        self._arrived = collections.deque()

    def close(self):
        self._transport.close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def _number(self, packet):
        name = _layout(packet).name
        self._counts[name] += 1
        return {**packet, "count": (self._counts[name] - 1) % _COUNTS}

    def _arrivals(self, until):
        """Yields the bytes, the packet or None, and the sender of all that arrives before a monotonic time."""
        while True:
            if not self._arrived:
                self._arrived += self._transport.receive(min(1, max(0, until - time.monotonic())))
            if self._arrived:
                data, peer = self._arrived.popleft()
                try:
                    packet = decode(data)
                except PacketError:
                    packet = None
                    self.rejected += 1
                yield data, packet, peer
            if not self._arrived and time.monotonic() >= until:
                return


class Rig(_End):
    """The sensors' end of a link. The address is the flight software's: `[HOST:]PORT` for UDP, or `tcp://HOST:PORT`.

        with Rig(17101) as rig:
            status = rig.poll()
            while more(status["next_frame"]):
                status = rig.fly(status["next_frame"], measure(status["next_frame"]))
            rig.end()

    With a key, it signs its commands and its sync packets. It waits timeout_s for each status, and raises LinkError
    when a poll or a frame takes patience_s. `rejected` counts the packets that could not be decoded.
    """

    _BURST = 64
    _MAX_TELEMETRY = 65536

    def __init__(self, address, key=None, timeout_s=0.5, patience_s=60):
        super().__init__(address, key, listens=False)
        self.timeout_s, self.patience_s = timeout_s, patience_s
        self._telemetry = collections.deque(maxlen=self._MAX_TELEMETRY)
        self._next_frame = self._sent = self._nonce = self._sync_counter = self._command_counter = 0

    def send(self, packet):
        """Sends a sensor packet or a command, once. It returns the sequence count that it gave the packet."""
        packet = self._number(packet)
        data = encode(packet)
        if self._key and _layout(packet).kind == "command":
            self._command_counter = max(self._command_counter + 1, int(time.time() * 1000))
            data = sign(data, self._key, self._command_counter)
        self._put(data)
        return packet["count"]

    def poll(self):
        """Asks until a status answers, and returns it."""
        until = time.monotonic() + self.patience_s
        while not (status := self._sync("poll")):
            if time.monotonic() >= until:
                raise LinkError("no answer from the flight software")
        return status

    def step(self, frame):
        """Asks once for a frame whose packets have been sent. It returns the status, or None if none came."""
        return self._sync("step", frame)

    def fly(self, frame, packets):
        """Sends a frame's packets, again where any were lost, and has the frame flown.

        It returns the status. Its next_frame is frame + 1, unless the flight was further on already or has restarted.
        """
        encoded = [encode(self._number(packet)) for packet in packets]
        done, until, next_before = 0, time.monotonic() + self.patience_s, self._next_frame
        while time.monotonic() < until:
            burst = encoded[done:done + self._BURST]
            last = done + len(burst) == len(encoded)
            for data in burst:
                self._put(data)
            answer = self._sync("step" if last else "poll", frame)
            status = answer or self.poll()
            if status["next_frame"] > frame or status["next_frame"] < next_before:
                return status
            if not answer:
                done = 0  # The flight may have restarted, and lost the earlier bursts.
            elif answer["complete"]:
                if last:
                    raise LinkError(f"frame {frame} was not flown; is the flight in lockstep, and long enough?")
                done += len(burst)
        raise LinkError(f"the packets of frame {frame} do not all arrive")

    def end(self):
        """Ends the flight. It returns the last status, or None if the flight has ended already."""
        return self._sync("end") or self._sync("end")

    def receive(self, timeout_s=0):
        """The oldest telemetry packet not yet taken, or None if none comes in time. The last 65,536 are kept."""
        if not self._telemetry:
            for _, packet, _ in self._arrivals(time.monotonic() + timeout_s):
                if self._keep(packet):
                    break
        return self._telemetry.popleft() if self._telemetry else None

    def _put(self, data):
        self._transport.send(data, None)
        self._sent += 1

    def _keep(self, packet):
        wanted = packet is not None and _layout(packet).kind == "telemetry"
        if wanted:
            self._telemetry.append(packet)
        return wanted

    def _ask(self, fields):
        if self._key:
            self._sync_counter += 1
            packet = self._number({"packet": "signed_sync", "nonce": self._nonce, **fields})
            self._transport.send(sign(encode(packet), self._key, self._sync_counter), None)
        else:
            packet = self._number({"packet": "sync", **fields})
            self._transport.send(encode(packet), None)
        return packet["count"]

    def _sync(self, request, frame=0):
        fields = {"request": request, "frame": frame, "sent": self._sent}
        self._sent = 0
        count = self._ask(fields)
        for _, packet, _ in self._arrivals(time.monotonic() + self.timeout_s):
            if packet is None or self._keep(packet):
                continue
            if packet["packet"] == "status" and packet["sync_count"] == count:
                self._next_frame = packet["next_frame"]
                return packet
            if packet["packet"] == "challenge" and self._key:
                # It keeps its `sent`: a zero could pass for complete at a flight that has restarted.
                self._nonce, self._sync_counter = packet["nonce"], max(self._sync_counter, packet["counter"])
                count = self._ask(fields)
        return None


class Flight(_End):
    """The flight software's end of a link in lockstep. It listens on `[HOST:]PORT` for UDP, or `tcp://HOST:PORT`.

        with Flight(17101, start_s, period_s, last_frame) as flight:
            for frame, time_s, packets in flight.frames():
                flight.send({"packet": "solution", "time_s": time_s, "frame": frame, **navigate(packets)})

    With a key, it answers only sync packets that are signed with it. It takes sensor packets from the sender of the
    last sync packet, and passes over commands. `rejected` counts the packets that it could not decode, trust or hold.
    """

    _LINGER_S = 2
    _MAX_PACKETS = 65536

    def __init__(self, address, start_s, period_s, last_frame, key=None):
        super().__init__(address, key, listens=True)
        self.start_s, self.period_s, self.last_frame = start_s, period_s, last_frame
        self.next_frame = 0
        self.port = self._transport.socket.getsockname()[1]
        self._rig = None
        self._nonce, self._counter = 1 + secrets.randbelow(2**53 - 1), 0

    def send(self, packet):
        """Sends telemetry to the rig. Before any rig has polled, it is dropped."""
        if self._rig is not None:
            self._transport.send(encode(self._number(packet)), self._rig)

    def frames(self):
        """Yields the number, the time and the sensor packets of each frame that the rig steps, without repeats.

        The status goes out when the next frame is asked of this generator, and so after the frame's telemetry. It stops
        at a sync `end`, or 2 s after the last frame.
        """
        arrived, waiting, flown, until = 0, {}, {}, math.inf
        while time.monotonic() < until:
            for data, packet, peer in self._arrivals(min(until, time.monotonic() + self._LINGER_S)):
                if packet is None or packet["packet"] not in ("sync", "signed_sync"):
                    if peer == self._rig:
                        arrived += 1
                        self._hold(data, packet, waiting, flown)
                    continue
                if not self._trusts(data, packet, peer):
                    continue
                complete = peer == self._rig and packet["sent"] == arrived
                arrived, self._rig, frame = 0, peer, packet["frame"]
                if packet["request"] == "step" and complete and self.next_frame <= frame <= self.last_frame:
                    yield frame, self._time_s(frame), list(waiting.values())
                    self.next_frame, flown, waiting = frame + 1, waiting, {}
                    until = time.monotonic() + self._LINGER_S if frame == self.last_frame else math.inf
                self._answer(packet, complete)
                if packet["request"] == "end":
                    return

    def _time_s(self, frame):
        return frame_time_s(self.start_s, self.period_s, frame)

    def _hold(self, data, packet, waiting, flown):
        # A repeat may have a new sequence count, and so a new CRC.
        content = data[:2] + data[6:-2]
        if packet is not None and _layout(packet).kind == "sensor" and content not in flown:
            if len(waiting) < self._MAX_PACKETS:
                waiting.setdefault(content, packet)
            else:
                self.rejected += 1

    def _trusts(self, data, sync, peer):
        if not self._key:
            return True
        if sync["packet"] != "signed_sync" or not is_authentic(data, self._key):
            self.rejected += 1
            return False
        if sync["nonce"] != self._nonce or sync["counter"] <= self._counter:
            challenge = {"packet": "challenge", "nonce": self._nonce, "counter": self._counter}
            self._transport.send(encode(self._number(challenge)), peer)
            return False
        self._counter = sync["counter"]
        return True

    def _answer(self, sync, complete):
        self.send({
            "packet": "status",
            "time_s": self._time_s(self.next_frame),
            "sync_count": sync["count"],
            "complete": int(complete),
            "running": 0,
            "next_frame": self.next_frame,
            "start_s": self.start_s,
            "period_s": self.period_s,
            "pace": 0,
        })
