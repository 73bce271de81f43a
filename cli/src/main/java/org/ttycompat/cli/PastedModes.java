package org.ttycompat.cli;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Device;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.api.WindowSize;
import org.ttycompat.cli.paste.PartialStruct;
import org.ttycompat.cli.paste.Paste;
import org.ttycompat.cli.paste.PastedCall;
import org.ttycompat.cli.paste.StructReader;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.engine.Struct;

/** The modes and window that the input of show or translate describes, whatever its kind. */
final class PastedModes {
  private static final long ADDRESS = 4096;

  private final IoctlRouter router;
  private final Profile profile;
  private final Set<String> notes = new LinkedHashSet<>();
  private TtyState modes;
  private WindowSize window = WindowSize.UNKNOWN;
  private long callsApplied;
  private @Nullable PastedCall lastFailed;

  /** Reads the input, and takes whatever it leaves out from the defaults. */
  PastedModes(Profile profile, TtyState defaults, List<String> words, InputStream stdin) {
    this.profile = profile;
    router = IoctlRouter.of(profile);
    modes = defaults;
    Optional<Request> request =
        words.stream().findFirst().flatMap(word -> Paste.request(router, word));
    if (request.isPresent()) {
      readCall(request.get(), words.subList(1, words.size()), stdin);
      return;
    }
    PasteInput.read(router, words, stdin, this::takeTraced, PastedModes::refuse)
        .ifPresentOrElse(this::readText, this::endLog);
  }

  TtyState modes() {
    return modes;
  }

  WindowSize window() {
    return window;
  }

  /** How the input was read, where there was a choice. */
  List<String> notes() {
    return new ArrayList<>(notes);
  }

  private void readText(List<String> words) {
    String text = String.join(" ", words);
    if (!words.isEmpty() && text.isBlank()) {
      notes.add("The input is empty.");
    } else if (StructReader.recognises(text)) {
      apply(StructReader.read(router, text));
    } else if (!words.isEmpty() && words.get(0).matches("(?i)(tc[gs]|tioc|0x)\\w*")) {
      throw Arguments.unknownRequest(profile, words.get(0));
    } else {
      Stty stty = parse(words);
      modes = stty.applyTo(modes);
      window = stty.resize(window);
    }
  }

  private Stty parse(List<String> words) {
    try {
      return Stty.parse(profile, words.toArray(String[]::new));
    } catch (IllegalArgumentException refusal) {
      // A platform's own stty lists nothing that the platform lacks.
      String cause = String.valueOf(refusal.getMessage());
      if (cause.startsWith(profile + " has no ") && String.join(" ", words).contains(" baud")) {
        throw new IllegalArgumentException(
            cause + "; name the profile of the system that printed this listing", refusal);
      }
      throw refusal;
    }
  }

  private void readCall(Request request, List<String> argument, InputStream stdin) {
    String text = PasteInput.argument(argument, stdin);
    boolean isSet = request.argument() == Request.Argument.IN;
    if (!describesTheTerminal(request) || !isSet && !StructReader.recognises(text)) {
      throw new IllegalArgumentException(request + " does not set a structure of modes");
    }
    if (text.isBlank()) {
      throw new IllegalArgumentException(request + " needs its bytes, or MEMBER=VALUE");
    }
    if (argument.get(0).matches("(?s)\\w++=.*")) {
      Struct start = Struct.of(profile, request).startingFrom(modes, request);
      apply(request, start.with(Arguments.members(argument)));
    } else {
      apply(StructReader.read(profile, request, text));
    }
  }

  private void takeTraced(PastedCall call) {
    if (!describesTheTerminal(call.request()) || call.struct().isEmpty()) {
      return;
    }
    if (call.failed()) {
      lastFailed = call;
    } else {
      apply(call);
    }
  }

  private void endLog() {
    if (callsApplied == 0 && lastFailed != null) {
      notes.add("The call failed with " + lastFailed.result() + "; this is what it asked for.");
      apply(lastFailed);
    } else if (callsApplied == 0) {
      refuse("no call in the input shows modes or a window size; decode explains any call");
    } else if (callsApplied > 1) {
      notes.add(
          callsApplied + " calls that succeeded were applied in order, as if to one terminal.");
    }
  }

  private void apply(PastedCall call) {
    PartialStruct pasted = call.struct().orElseThrow();
    notes.addAll(pasted.notes());
    notes.removeIf(note -> note.startsWith("Left out"));
    if (!pasted.leftOut().isEmpty()) {
      notes.add("Left out, in whole or in part: " + String.join(" ", pasted.leftOut()) + ".");
    }
    apply(call.request(), pasted.over(pasted.struct().startingFrom(modes, call.request())));
  }

  private void apply(Request request, Struct struct) {
    callsApplied++;
    if (request.type().equals("winsize")) {
      window = new WindowSize(number(struct, "ws_row"), number(struct, "ws_col"));
    } else if (request.argument() == Request.Argument.IN) {
      modes = afterCall(request, struct.bytes().clone());
    } else if (request.type().startsWith("termio")) {
      modes = struct.platform().codec(request.type()).decode(modes, struct.bytes());
    } else {
      modes = holding(Views.of(profile, request.structure().orElseThrow()), struct.bytes());
    }
  }

  private <S> TtyState holding(View<S> view, byte[] bytes) {
    return view.apply(view.afterRead(modes), view.decode(bytes));
  }

  /** The call is made on a serial line, since a pseudo-terminal may overrule size and parity. */
  private TtyState afterCall(Request set, byte[] bytes) {
    try (Tty tty = Terminal.builder(profile).device(Device.SERIAL).modes(modes).build().open()) {
      int result = router.ioctl(tty, set.number(), ADDRESS, GuestMemory.of(bytes, ADDRESS));
      if (result < 0) {
        refuse(profile + " refuses this call with " + router.errno(result).orElseThrow());
      }
      return tty.state();
    }
  }

  /** The termios of Linux's locking requests is a mask, and holds no modes. */
  private static boolean describesTheTerminal(Request request) {
    return request.type().equals("winsize")
        || request.structure().isPresent() && !request.name().endsWith("LCKTRMIOS");
  }

  private static int number(Struct struct, String member) {
    return (int) struct.layout().member(member).get(struct.bytes());
  }

  private static void refuse(String reason) {
    throw new IllegalArgumentException(reason);
  }
}
