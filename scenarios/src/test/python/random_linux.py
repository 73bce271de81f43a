"""Prints random Linux scenarios without results, to be recorded on a kernel.

Usage: random_linux.py SEED COUNT
"""

import json
import random
import struct
import sys

KEYS = list("\r\r\n\t\t\x7f\x7f\x7f\x15\x17\x17\x16\x12\x04\x03\x1c\x1a\x13\x11\x11\x0f\b\x1b\0\xff  _.")
KEYS += ["\xc3\xa9", "\xe2\x82\xac", "\x80", "\xc9", "\xdf", "word", "Q", "x"]
# The bits of c_iflag, c_oflag, c_cflag and c_lflag worth toggling, some weighted by repetition.
BITS = [
    [1 << bit for bit in range(15)],
    [1, 2, 4, 8, 16, 32, 64, 0o14000, 0o14000],
    [0o60, 0o100, 0o200, 0o400, 0o2000, 0o4000, 1, 2],
    [1 << bit for bit in range(17) if bit != 13] + [2, 2, 8, 16],
]


def text(rng):
    return "".join(rng.choices(KEYS, k=rng.randint(1, 14)))


def change_modes(rng, flags, characters):
    for _ in range(rng.randint(1, 5)):
        word = rng.choice([0, 0, 1, 2, 3, 3, 3])
        flags[word] ^= rng.choice(BITS[word])
    if rng.random() < 0.3:
        characters[rng.randrange(17)] = ord(rng.choice(KEYS)[0])
    action = rng.choice(["", "", "", "W", "F"])
    form = rng.choice(["TCSETS%s", "TCSETS%s", "TCSETS%s2", "TCSETA%s"])
    if form == "TCSETA%s":
        image = struct.pack("<4Hx8sx", *(word & 0xFFFF for word in flags), characters)
    else:
        image = struct.pack("<4Ix19s", *flags, characters)
        image += struct.pack("<2I", 9600, 31250) if form.endswith("2") else b""
    return {"ioctl": form % action, "in": image.hex()}


def steps(rng):
    flags = [0o2400, 0o5, 0o277, 0o105073]
    characters = bytearray.fromhex("031c7f150400010011131a00120f1716000000")
    kinds = [
        (8, lambda: {"type": text(rng)}),
        (4, lambda: {"read": rng.choice([0, 1, 2, 5, 100, 100])}),
        (2, lambda: {"write": text(rng)}),
        (3, lambda: change_modes(rng, flags, characters)),
        (2, lambda: {"ioctl": rng.choice(["FIONREAD", "TIOCOUTQ", "TCGETS", "TCGETS2", "TCGETA"])}),
        (1, lambda: {"ioctl": rng.choice(["TCFLSH", "TCXONC"]), "value": rng.randrange(5)}),
        (1, lambda: {"ioctl": "TIOCSTI", "in": "%02x" % ord(rng.choice(KEYS)[0])}),
    ]
    weights, makers = zip(*kinds)
    yield change_modes(rng, flags, characters)
    for maker in rng.choices(makers, weights, k=rng.randint(10, 24)):
        yield maker()
    yield from [{"ioctl": "TCXONC", "value": 1}, {"type": "\x11\n"}, {"read": 1000}]


def main(seed, count):
    rng = random.Random(seed)
    for number in range(count):
        print(json.dumps({"scenario": f"fresh {seed}-{number}", "profile": "linux"}))
        for step in steps(rng):
            print(json.dumps(step))


main(int(sys.argv[1]), int(sys.argv[2]))
