package org.ttycompat.scenarios.engine;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Device;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.abi.PairRules;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** The line that opens a fresh terminal. */
public record Header(
    Json json,
    long number,
    String name,
    IoctlRouter router,
    Device device,
    TtyState modes,
    WindowSize window,
    @Nullable Pair pair)
    implements Line {
  /** How a scenario with a pseudo-terminal pair starts. */
  public enum Pair {
    OPEN,
    NONE
  }

  /** The newest format that this release reads. A header without a number is of format 1. */
  static final int FORMAT = 1;

  static final String[] KEYS = {"scenario", "profile", "format", "device", "pair", "stty", "note"};

  static Header read(Json json, long number, IoctlRouter router) {
    Json chosen = json.get("device");
    Device device =
        chosen.exists() ? chosen.oneOf(Device.class, "device") : router.profile().device();
    Pair pair = json.get("pair").exists() ? json.get("pair").oneOf(Pair.class, "start") : null;
    if (pair != null) {
      requirePairs(json, Platform.of(router.profile()), chosen.exists() && device != Device.PTY);
      device = Device.PTY;
    }
    TtyState modes = router.profile().initialModes(device);
    WindowSize window = WindowSize.UNKNOWN;
    if (json.get("stty").exists()) {
      Action.SetModes start = Action.SetModes.read(json.get("stty"), router.profile());
      modes = start.applyTo(modes);
      window = start.stty().resize(window);
    }
    return new Header(
        json, number, json.get("scenario").text(), router, device, modes, window, pair);
  }

  private static void requirePairs(Json json, Platform platform, boolean serial) {
    if (platform.driver().pairs().style() == PairRules.Style.NONE) {
      throw json.get("pair").error(platform + " had no pseudo-terminal pairs");
    }
    if (serial) {
      throw json.get("device").error("a pair is a pseudo-terminal, not a serial line");
    }
  }

  /** The platform that the steps run on. */
  public Platform platform() {
    return Platform.of(router.profile());
  }

  @Override
  public String toString() {
    return platform() + ": " + Words.printable(name);
  }
}
