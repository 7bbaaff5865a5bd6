#!/usr/bin/env python3
"""A sensor for GradNav in another language, written from docs/packets.md with the standard library alone.

It reads measurements as JSON lines, encodes them, feeds them to `gradnav flight` in lockstep, and prints each solution.

    ./gradnav run config/baseline.yaml --out runs/recorded
    ./gradnav flight config/baseline.yaml &
    ./gradnav packets runs/recorded --only sensor | python3 docs/examples/sensor.py 17101
"""
import binascii
import collections
import json
import math
import socket
import struct
import sys

GRADIOMETER, ATTITUDE, REFRACTION, SOLUTION, SYNC, STATUS = 0x101, 0x102, 0x103, 0x201, 0x401, 0x402
POLL, STEP, END = range(3)
Status = collections.namedtuple("Status", "sync_count complete running next_frame start_s period_s pace")


def payload(measurement):
    """The APID and the data field of one measurement."""
    if measurement["packet"] == "gradiometer":
        return GRADIOMETER, struct.pack(">6d", *measurement["gradient_e"])
    if measurement["packet"] == "attitude":
        return ATTITUDE, struct.pack(">4d", *measurement["quaternion"])
    stars = [struct.pack(">I4d", star["star"], *star["direction"], star["angle_rad"]) for star in measurement["stars"]]
    return REFRACTION, struct.pack(">BB", measurement["camera"], len(stars)) + b"".join(stars)


def time_code(time_s):
    return math.floor(time_s * 65536 + 0.5)


class Link:
    def __init__(self, port):
        self.flight = ("127.0.0.1", port)
        self.socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self.socket.bind(("127.0.0.1", 0))
        self.socket.settimeout(1)
        self.counts = collections.Counter()
        self.sent = 0
        self.last_solved = -1

    def send(self, apid, data, time_s=0):
        count = self.counts[apid] % 16384
        self.counts[apid] += 1
        body = struct.pack(">HHH", 0x0800 | apid, 0xC000 | count, len(data) + 7)
        body += time_code(time_s).to_bytes(6, "big") + data
        self.socket.sendto(body + struct.pack(">H", binascii.crc_hqx(body, 0xFFFF)), self.flight)
        self.sent += 1
        return count

    def receive(self):
        """Takes one packet and prints it if it is a solution. Returns its APID and data, or None after a second."""
        try:
            packet = self.socket.recv(2048)
        except socket.timeout:
            return None
        apid = struct.unpack_from(">H", packet)[0] & 0x7FF if binascii.crc_hqx(packet, 0xFFFF) == 0 else None
        if apid == SOLUTION:
            self.last_solved, _mode, _shed, *state = struct.unpack_from(">IBB6d", packet, 12)
            print(self.last_solved, *map(repr, state), sep=",")
        return apid, packet[12:-2]

    def sync(self, request, frame=0):
        """Asks for a status. Returns None if the question or the answer was lost."""
        count = self.send(SYNC, struct.pack(">BII", request, frame, self.sent))
        self.sent = 0
        for apid, data in iter(self.receive, None):
            if apid == STATUS and (status := Status(*struct.unpack(">HBBIddd", data))).sync_count == count:
                return status
        return None

    def connect(self):
        for _ in range(60):
            if status := self.sync(POLL):
                return status
        sys.exit("no answer from the flight software")


def main():
    measurements = collections.deque(json.loads(line) for line in sys.stdin)
    link = Link(int(sys.argv[1]))
    status = link.connect()
    frame = status.next_frame - 1
    while measurements:
        frame += 1
        until = time_code(status.start_s + frame * status.period_s)
        due = []
        while measurements and time_code(measurements[0]["time_s"]) <= until:
            due.append(measurements.popleft())
        for _attempt in range(10):
            for measurement in due:
                link.send(*payload(measurement), measurement["time_s"])
            status = link.sync(STEP, frame) or link.connect()
            if status.next_frame > frame:
                break
        else:
            sys.exit(f"frame {frame} was not flown; is the flight in lockstep, and long enough?")
    while link.last_solved < frame and link.receive():
        pass
    link.sync(END)


if __name__ == "__main__":
    main()
