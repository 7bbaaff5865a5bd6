"""One end of a link whose other end is Java: `rig MEASUREMENTS PORT`, or `flight MEASUREMENTS UPLOAD_SHEET`."""
import json
import random
import sys

import gradnav_packets as gp


def lose(end, share, seed=1):
    """Makes an end of a link lose a share of what it sends."""
    send, chance = end._transport.send, random.Random(seed)
    end._transport.send = lambda data, peer: None if chance.random() < share else send(data, peer)


def rig(measurements, port):
    with gp.Rig(port, timeout_s=1) as link:
        lose(link, 0.005)
        status = link.poll()
        count = link.send({"packet": "control", "type": "gradients", "control": "accept"})
        while measurements:
            frame = status["next_frame"]
            time_s = gp.frame_time_s(status["start_s"], status["period_s"], frame)
            status = link.fly(frame, [one for one in measurements if one["time_s"] <= time_s])
            assert status["next_frame"] == frame + 1, status
            measurements = [one for one in measurements if one["time_s"] > time_s]
        telemetry = list(iter(lambda: link.receive(0.5), None))
        link.end()
    assert [(one["command_count"], one["verdict"]) for one in telemetry if one["packet"] == "ack"] == [
        (count, "accepted")
    ]
    print(sum(one["packet"] == "solution" for one in telemetry), "solutions")


def flight(measurements, path):
    with open(path) as file:
        sheet = {words[0]: float(words[1]) for words in map(str.split, file) if words and words[0] != "#"}
    with gp.Flight(0, sheet["start_s"], sheet["period_s"], sheet["last_frame"]) as link:
        print(f"listening on 127.0.0.1:{link.port}")
        lose(link, 0.05)
        assert [packet for _, _, packets in link.frames() for packet in packets] == measurements


if __name__ == "__main__":
    with open(sys.argv[2]) as lines:
        {"rig": rig, "flight": flight}[sys.argv[1]]([json.loads(line) for line in lines], sys.argv[3])
