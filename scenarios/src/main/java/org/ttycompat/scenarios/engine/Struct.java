package org.ttycompat.scenarios.engine;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;

/**
 * Any of a platform's C structures, to be read and changed by the names of its members.
 *
 * @param platform whose it is
 * @param layout its members; a lone integer has the one member {@code value}
 * @param view the view of the modes that it is, if it is one
 * @param holdsModemLines whether it is the integer of a TIOCM request
 * @param bytes its image, which nobody changes
 */
public record Struct(
    Platform platform,
    Layout layout,
    @Nullable Structure view,
    boolean holdsModemLines,
    byte[] bytes) {
  /** A view of the modes, as a get would store it. */
  public static Struct of(Profile profile, Structure view, TtyState modes) {
    Platform platform = Platform.of(profile);
    String type = view == Structure.LOCAL_MODE ? "int" : view.name().toLowerCase(Locale.ROOT);
    return new Struct(platform, platform.encodings().layout(type), view, false, new byte[0])
        .reading(modes);
  }

  /** The zeroed structure that a request points to; the request must point to one. */
  public static Struct of(Profile profile, Request request) {
    Platform platform = Platform.of(profile);
    return new Struct(
        platform,
        platform.encodings().layout(request.type()),
        request.structure().orElse(null),
        request.name().startsWith("TIOCM"),
        new byte[request.size()]);
  }

  static Struct argumentOf(Profile profile, @Nullable Request request, Json blamed) {
    if (request == null || request.size() == 0) {
      throw blamed.error("this step has no structure on " + profile + " whose members have names");
    }
    return of(profile, request);
  }

  /** The same structure with other bytes. */
  public Struct holding(byte[] image) {
    return new Struct(platform, layout, view, holdsModemLines, layout.copyOf(image));
  }

  /** What a program would have got before making this set. A mask of bits starts from nothing. */
  public Struct startingFrom(TtyState modes, Request set) {
    return takesMask(set) ? this : reading(modes);
  }

  /** Whether a request points to the bits to change, rather than to the whole structure. */
  public static boolean takesMask(Request set) {
    return set.name().startsWith("TIOCLBI");
  }

  /** The structure with the members that an object names changed. */
  public Struct with(Json members) {
    return holding(new StructEditor(this).apply(members));
  }

  /** The same view as a get would store it in these modes. Any other structure stays as it is. */
  public Struct reading(TtyState modes) {
    if (view == null) {
      return this;
    }
    return holding(
        hasModeWords()
            ? platform.codec(layout.name()).encode(modes)
            : get(Views.of(platform, view), modes));
  }

  boolean hasModeWords() {
    return layout.name().startsWith("termio");
  }

  private static <S> byte[] get(View<S> view, TtyState modes) {
    return view.encode(view.read(modes));
  }
}
