package org.ttycompat.scenarios.engine;

import org.ttycompat.api.Device;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** The line that opens a fresh terminal. */
public record Header(
    Json json, long number, String name, IoctlRouter router, Device device, TtyState modes)
    implements Line {
  /** The newest format that this release reads. A header without a number is of format 1. */
  static final int FORMAT = 1;

  static final String[] KEYS = {"scenario", "profile", "format", "device", "note"};

  static Header read(Json json, long number, IoctlRouter router) {
    Json chosen = json.get("device");
    Device device =
        chosen.exists() ? chosen.oneOf(Device.class, "device") : router.profile().device();
    TtyState modes = router.profile().initialModes(device);
    return new Header(json, number, json.get("scenario").text(), router, device, modes);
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
