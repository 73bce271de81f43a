"""random_pairs.py SEED COUNT: prints scenarios for a Linux pair, without results, to be recorded."""

import json
import random
import struct
import sys

# Flags worth turning over, by the index of their word in termios.
FLAGS = [(0, bit) for bit in (0x8, 0x20, 0x40, 0x80, 0x100, 0x400, 0x400, 0x800, 0x1000, 0x4000)]
FLAGS += [(1, bit) for bit in (0x1, 0x4, 0x1800)]
FLAGS += [(3, bit) for bit in (0x1, 0x2, 0x2, 0x2, 0x8, 0x40, 0x80, 0x100, 0x100, 0x200, 0x400, 0x8000, 0x10000)]
SIGNAL_KEYS = "\x03\x1a\x1c"
OTHER_KEYS = "aabbcc  \r\r\r\n\t\x7f\x04\x11\x11\x12\x13\x15\x16\x17\xe9\xff"
OPEN_FLAGS = {"O_RDWR": 2, "O_RDONLY": 0, "O_WRONLY": 1, "O_RDWR|O_NOCTTY": 258, "O_RDONLY|O_NOCTTY": 256}


class Scenario:
    """Keeps just enough state to avoid the steps that the format refuses."""

    def __init__(self, rng, name):
        self.rng = rng
        self.words = [0x500, 0x5, 0xBF, 0x8A3B]
        self.characters = bytearray.fromhex("031c7f150400010011131a00120f1716000000")
        self.files = {"main": ["master", "slave"]}
        self.names = ["main"]
        self.opened = 0
        self.may_wait = True
        self.with_jobs = rng.random() < 0.5
        self.lines = [{"scenario": name, "profile": "linux", "pair": "open"}]
        if rng.random() < 0.25:
            self.lines[0]["pair"] = "none"
            self.lines.append({"open": "master"})
            self.files["main"] = ["master"]
            if rng.random() < 0.8:
                self.lines.append({"ioctl": "TIOCSPTLCK", "in": "00000000", "on": "master"})

    def step(self):
        process = self.rng.choice(list(self.files))
        if self.may_wait and self.rng.random() < 0.05:
            self.wait(process)
        kinds = [self.data] * 5 + [self.request] * 4 + [self.file]
        line = self.rng.choice(kinds + [self.job] * 5 * self.with_jobs)(process)
        self.may_wait &= "block" not in line  # The recorder cannot follow a blocked signal in a read.
        self.lines.append({"as": process, **line} if process != "main" else line)

    def wait(self, parent):
        """One child reads and takes no other step, since only the kernel knows when that ends."""
        self.may_wait = False
        self.lines.append({"as": parent, "fork": "reader"})
        self.lines.append({"as": "reader", "read": 100, "wait": True, "on": self.any_file(parent)})

    def any_file(self, process):
        return self.rng.choice(self.files[process] or ["slave"])

    def keys(self):
        """A signal key comes early or not at all: after echo that has left, its flush is a race."""
        rng = self.rng
        text = "".join(rng.choices(OTHER_KEYS, k=rng.randint(0, 7)))
        if rng.random() < 0.2:
            return "".join(rng.choices("ab\r", k=rng.randint(0, 3))) + rng.choice(SIGNAL_KEYS) + text
        return "x" * rng.choice([300, 1200]) + text if rng.random() < 0.04 else text

    def data(self, process):
        rng, file = self.rng, self.any_file(process)
        return rng.choice([
            {"write": self.keys(), "on": "master"},
            {"write": self.keys(), "on": file},
            {"type": self.keys()[-6:]},
            {"read": rng.choice([0, 1, 2, 5, 100, 5000]), "on": file},
            {"read": 5000, "on": file},
            {"poll": file},
        ])

    def modes(self):
        for word, bit in self.rng.sample(FLAGS, self.rng.randint(0, 2)):
            self.words[word] ^= bit
        if self.rng.random() < 0.2:
            self.characters[6] = self.rng.choice([0, 1, 3])
        if self.rng.random() < 0.05:
            self.characters[9] = self.rng.choice([0x13, 0x10])
        return (struct.pack("<4IB", *self.words, 0) + self.characters).hex()

    def request(self, process):
        rng = self.rng
        switch = rng.choice(["01000000", "01000000", "00000000"])
        if rng.random() < 0.3:
            line = {"ioctl": rng.choice(["TCSETS", "TCSETS", "TCSETSW", "TCSETSF"]), "in": self.modes()}
        else:
            line = rng.choice([
                {"ioctl": rng.choice(["FIONREAD", "TCGETS", "TIOCGPKT", "TIOCGPTLCK", "TIOCOUTQ", "TIOCGEXCL"])},
                {"ioctl": "FIONREAD"},
                {"ioctl": "TIOCPKT", "in": switch, "on": "master"},
                {"ioctl": rng.choice(["TIOCSPTLCK", "FIOASYNC", "TIOCSSOFTCAR"]), "in": switch},
                {"ioctl": "TCFLSH", "value": rng.randint(0, 3)},
                {"ioctl": "TCXONC", "value": rng.randint(0, 4)},
                {"ioctl": "TIOCSIG", "value": rng.choice([2, 3, 20, 1, 0])},
                {"ioctl": "TIOCSTI", "in": rng.choice(["61", "0d", "03", "13"])},
                {"ioctl": "TIOCSWINSZ", "in": "%02x00500000000000" % rng.randint(23, 24)},
                {"ioctl": rng.choice(["TIOCEXCL", "TIOCNXCL", "TIOCVHANGUP", "TIOCSBRK", "TCSBRK"]), "value": 0},
            ])
        return {"on": self.any_file(process), **line}

    def file(self, process):
        rng, files = self.rng, self.files[process]
        if len(files) > 1 and rng.random() < 0.4:
            name = rng.choice(files + [other for other in files if other != "master"] * 3)
            files.remove(name)
            return {"close": name}
        self.opened += 1
        files.append("file%d" % self.opened)
        flags = rng.choice(list(OPEN_FLAGS) + ["O_RDWR"] * 3)
        if rng.random() < 0.25:
            return {"ioctl": "TIOCGPTPEER", "value": OPEN_FLAGS[flags], "file": files[-1], "on": "master"}
        return {"open": rng.choice(["slave", "slave", "tty"]), "file": files[-1], "flags": flags}

    def job(self, process):
        rng, chance = self.rng, self.rng.random()
        if chance < 0.2 and len(self.names) < 6:
            self.names.append("p%d" % len(self.names))
            self.files[self.names[-1]] = list(self.files[process])
            return {"fork": self.names[-1]}
        if chance < 0.26 and len(self.files) > 1:
            del self.files[process]
            return {"exit": True}
        on = {"on": self.any_file(process)}
        return rng.choice([
            {"setpgid": process},
            {"setpgid": process},
            {"setpgid": rng.choice(self.names)},
            rng.choice([{"setsid": True}, {"setsid": True}, {"setuid": 1000}]),
            {rng.choice(["ignore", "block", "catch"]): rng.choice(["SIGTTOU", "SIGTTOU", "SIGTTIN", "SIGHUP"])},
            {"ioctl": "TIOCSPGRP", "in": {"pid": rng.choice(self.names + ["nobody"])}, **on},
            {"ioctl": "TIOCSPGRP", "in": {"pid": rng.choice(self.names)}, **on},
            {"ioctl": rng.choice(["TIOCGPGRP", "TIOCGSID"]), **on},
            {"ioctl": rng.choice(["TIOCSCTTY", "TIOCSCTTY", "TIOCNOTTY"]), "value": rng.randint(0, 1), **on},
        ])


def main(seed, count):
    for index in range(count):
        name = "fresh pair %d-%d" % (seed, index)
        scenario = Scenario(random.Random(name), name)
        for _ in range(scenario.rng.randint(15, 45)):
            scenario.step()
        for line in scenario.lines:
            print(json.dumps(line, separators=(",", ":")))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
