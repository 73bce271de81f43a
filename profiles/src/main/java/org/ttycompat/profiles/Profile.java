package org.ttycompat.profiles;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.ProfileFiles;

/**
 * One platform: its structures, numbers, initial modes and line discipline. Immutable and safe to
 * share. The loading methods throw {@link FormatException} for a name or a file that is wrong.
 *
 * <p>Only this library implements the interface, and later releases may add to it.
 */
public interface Profile {
  /** The names of the bundled profiles. */
  static List<String> names() {
    return ProfileFiles.BUNDLED;
  }

  /** The bundled profile of this name, in any letter case. */
  static Profile named(String name) {
    return ProfileFiles.bundled(name);
  }

  /** The profile in a user's file. */
  static Profile load(Path file) {
    return ProfileFiles.load(file);
  }

  /** The bundled profile of this name, or else the one in the file of this name. */
  static Profile resolve(String nameOrFile) {
    return ProfileFiles.resolve(nameOrFile, Path.of(""));
  }

  /** The name, such as {@code bsd43}. */
  String name();

  /** The system and machine, in a few words. */
  String description();

  /** Whether programs on this platform can get and set the structure. */
  boolean has(Structure structure);

  /** Whether the platform has this mode or choice. */
  boolean has(Setting setting);

  /** Whether the platform has this special character. */
  boolean has(ControlChar character);

  /** The device that a terminal has unless another is chosen. */
  Device device();

  /** The modes of a newly opened terminal on this device. */
  TtyState initialModes(Device device);

  /** The modes of a terminal on which someone has logged in. */
  TtyState saneModes();

  /** The guest's number for an error. EAGAIN gives EWOULDBLOCK's where the two differ. */
  int number(Errno errno);

  /** The guest's number for a signal, if the platform has that signal. */
  OptionalInt number(Signal signal);

  /**
   * The guest's unsigned request numbers, by name. A platform need not serve all that it numbers.
   */
  Map<String, Long> requests();

  /** What rests on a relative platform or on a choice of ours, by topic. */
  Map<String, String> assumptions();

  /**
   * This platform with views that it never had, such as sgtty on Linux. The discipline is
   * unchanged, so a borrowed structure offers only the flags that the platform can act on.
   *
   * @throws IllegalArgumentException if the discipline has nothing for the structure to control
   */
  Profile borrowing(Structure... structures);

  /** The profile as one JSON document, with everything that it inherits filled in. */
  String toJson();
}
