package org.ttycompat.ioctl;

import java.util.List;
import java.util.Random;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

/** Platforms, and the states that a program could put them in. */
final class Samples {
  static final List<Profile> PROFILES = Profile.names().stream().map(Profile::named).toList();

  private Samples() {}

  /** A logged-in terminal after a few sets of random bytes. */
  static TtyState state(Profile profile, Random random) {
    List<Structure> structures = Views.structures(profile);
    TtyState state = profile.saneModes();
    for (int sets = random.nextInt(4); sets > 0; sets--) {
      View<?> view = Views.of(profile, structures.get(random.nextInt(structures.size())));
      state = scrambled(view, state, random);
    }
    return state;
  }

  static byte[] bytes(int size, Random random) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    return bytes;
  }

  /** Changes a third of the bytes, so that speeds and disciplines often stay valid. */
  static <S> TtyState scrambled(View<S> view, TtyState state, Random random) {
    byte[] bytes = view.encode(view.read(state));
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = random.nextInt(3) == 0 ? (byte) random.nextInt() : bytes[i];
    }
    S structure = view.decode(bytes);
    return view.accepts(structure) ? view.apply(view.afterRead(state), structure) : state;
  }
}
