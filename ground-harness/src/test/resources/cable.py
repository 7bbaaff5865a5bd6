"""A null-modem cable between two pseudo-terminals: cable.py END END ERROR_RATE PULLED_S

It damages bytes at the given rate. After 30,000 bytes both devices vanish for the given time, as a USB adapter does.
"""
import os
import pty
import random
import select
import sys
import time
import tty

ends, rate, pulled_s = sys.argv[1:3], float(sys.argv[3]), float(sys.argv[4])
random.seed(1)


def plug():
    pairs = [pty.openpty() for _ in ends]
    for end, (master, slave) in zip(ends, pairs):
        tty.setraw(slave)
        os.set_blocking(master, False)
        os.symlink(os.ttyname(slave), end)
    print("plugged in", flush=True)
    return pairs


def carry(pairs, most):
    masters = [master for master, _ in pairs]
    while most > 0:
        for master in select.select(masters, [], [])[0]:
            data = bytes(b ^ random.randrange(1, 256) if random.random() < rate else b for b in os.read(master, 4096))
            most -= len(data)
            try:
                os.write(masters[1 - masters.index(master)], data)
            except BlockingIOError:
                pass


first = plug()
carry(first, 30000 if pulled_s else float("inf"))
for end, pair in zip(ends, first):
    os.remove(end)
    os.close(pair[0])
    os.close(pair[1])
time.sleep(pulled_s)
carry(plug(), float("inf"))
