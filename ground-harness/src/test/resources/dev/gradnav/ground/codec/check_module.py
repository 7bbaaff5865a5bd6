"""PythonModuleTest runs this beside the module, a key, and samples.jsonl, which holds the Java codec's packets."""
import concurrent.futures
import json
import math
import pathlib
import unittest

import gradnav_packets as gp
from link_end import lose

HERE = pathlib.Path(__file__).parent
SAMPLES = [json.loads(line) for line in (HERE / "samples.jsonl").read_text().splitlines()]
KEY = gp.read_key(HERE / "key")


class Codec(unittest.TestCase):
    def test_agrees_with_java_both_ways(self):
        self.assertEqual({one["packet"]["packet"] for one in SAMPLES}, set(gp.LAYOUTS))
        for sample in SAMPLES:
            self.assertEqual(gp.decode(bytes.fromhex(sample["hex"])), sample["packet"])
            self.assertEqual(gp.encode(sample["packet"]).hex(), sample["hex"])

    def test_signs_as_java_does(self):
        for sample in SAMPLES:
            data = bytes.fromhex(sample["hex"])
            if "signed" in sample:
                self.assertEqual(gp.sign(data, KEY, 77).hex(), sample["signed"])
                self.assertTrue(gp.is_authentic(bytes.fromhex(sample["signed"]), KEY))
                self.assertFalse(gp.is_authentic(data, KEY))
            else:
                self.assertRaises(gp.PacketError, gp.sign, data, KEY, 77)

    def test_refuses_unsound_bytes(self):
        good = gp.encode({"packet": "user", "sensor": 1, "values": [{"value": 1}]})
        changed = [good[:at] + bytes([byte]) + good[at + 1:-2] for at, byte in [(0, 0x19), (1, 0), (2, 0), (13, 2)]]
        for data in [b"", good[:-1], good + b"\0", good[:-1] + bytes([good[-1] ^ 1]), *map(gp._seal, changed),
                     gp.encode({"packet": "user", "sensor": 1, "values": [{"value": math.nan}]}),
                     gp.encode({"packet": "attitude", "quaternion": [2, 0, 0, 0]}),
                     gp.encode({"packet": "clock", "action": 200})]:
            self.assertRaises(gp.PacketError, gp.decode, data)

    def test_refuses_what_it_cannot_encode(self):
        for packet in [{"packet": "nothing"}, {"packet": "clock"}, {"packet": "clock", "action": "melt"},
                       {"packet": "clock", "action": 256}, {"packet": "subscribe", "extra": 1},
                       {"packet": "subscribe", "time_s": -1}, {"packet": "attitude", "quaternion": [1]},
                       {"packet": "user", "sensor": 1, "values": [{"value": 1}] * 65}]:
            self.assertRaises(gp.PacketError, gp.encode, packet)

    def test_deframes_a_damaged_stream_in_any_pieces(self):
        packets = [bytes.fromhex(one["hex"]) for one in SAMPLES]
        for marker in (b"", gp.MARKER):
            stream = b"".join(marker + one[:len(one) // 2] + marker + one for one in packets) + bytes(gp.MAX_BYTES)
            for piece in (1, 37, len(stream)):
                deframer = gp.Deframer(serial=bool(marker))
                found = [one for at in range(0, len(stream), piece) for one in deframer.feed(stream[at:at + piece])]
                self.assertEqual(found, packets)


def readings(frame):
    return [{"packet": "user", "time_s": 100 + frame, "sensor": i, "values": []} for i in range(70)]


class Link(unittest.TestCase):
    def serve(self, scheme, key, last_frame=3):
        """Starts a flight. It returns its address, and a future of the sensors' numbers in each frame."""
        flight = gp.Flight(f"{scheme}127.0.0.1:0", 100, 1, last_frame, key)
        lose(flight, 0.1)

        def fly():
            with flight:
                return [sorted(one["sensor"] for one in packets) for _, _, packets in flight.frames()]

        return f"{scheme}127.0.0.1:{flight.port}", concurrent.futures.ThreadPoolExecutor(1).submit(fly)

    def test_each_packet_arrives_once_despite_losses(self):
        for scheme in ("", "tcp://"):
            for key in (None, KEY):
                address, flown = self.serve(scheme, key)
                # A second rig starts with a new connection, and with a counter that is out of date.
                for frames in ((0, 1), (2, 3)):
                    with gp.Rig(address, key, timeout_s=0.1) as rig:
                        lose(rig, 0.02)
                        self.assertEqual(rig.poll()["next_frame"], frames[0])
                        for frame in frames:
                            self.assertEqual(rig.fly(frame, readings(frame))["next_frame"], frame + 1)
                        if frames[1] == 3:
                            rig.end()
                self.assertEqual(flown.result(30), [list(range(70))] * 4)

    def test_a_flight_with_a_key_answers_only_a_rig_that_has_it(self):
        address, flown = self.serve("", KEY, last_frame=0)
        for key in (None, b"another key, just as long"):
            with gp.Rig(address, key, timeout_s=0.05, patience_s=0.2) as rig:
                self.assertRaisesRegex(gp.LinkError, "no answer", rig.poll)
        with gp.Rig(address, KEY) as rig:
            self.assertRaisesRegex(gp.LinkError, "frame 5 was not flown", rig.fly, 5, [])
            rig.fly(0, [])
        self.assertEqual(flown.result(30), [[]])

    def test_refuses_a_bad_address(self):
        for address in ("", "tcp://", "udp://127.0.0.1:1", "70000"):
            self.assertRaisesRegex(ValueError, "not an address", gp.Rig, address)


if __name__ == "__main__":
    unittest.main()
