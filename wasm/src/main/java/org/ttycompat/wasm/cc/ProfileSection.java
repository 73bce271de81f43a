package org.ttycompat.wasm.cc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.ProfileFiles;

/**
 * The custom section in which a module names its profile. It holds the name of a bundled profile,
 * or the whole of a user's, so that the module needs no other file.
 */
public final class ProfileSection {
  /** The section's name. */
  public static final String NAME = "ttycompat.profile";

  private static final int CUSTOM_SECTION = 0;

  private ProfileSection() {}

  /** The profile that a section's contents stand for. */
  public static Profile read(String module, byte[] contents) {
    String text = new String(contents, UTF_8);
    return text.startsWith("{") ? ProfileFiles.parse(module, text) : Profile.named(text);
  }

  /** The section, to be put at the end of a module. */
  static byte[] of(Profile profile) {
    boolean bundled =
        Profile.names().contains(profile.name())
            && Profile.named(profile.name()).toJson().equals(profile.toJson());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    writeSized(body, NAME.getBytes(UTF_8));
    body.writeBytes((bundled ? profile.name() : profile.toJson()).getBytes(UTF_8));
    ByteArrayOutputStream section = new ByteArrayOutputStream();
    section.write(CUSTOM_SECTION);
    writeSized(section, body.toByteArray());
    return section.toByteArray();
  }

  /** The size goes first, seven bits to a byte, with the eighth set if more follow. */
  private static void writeSized(ByteArrayOutputStream out, byte[] bytes) {
    int rest = bytes.length;
    for (; rest > 0x7f; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
    out.writeBytes(bytes);
  }
}
