package org.ttycompat.system.platforms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.View;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.ModeStructure;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.system.Guest;
import org.ttycompat.system.Pages;
import org.ttycompat.termio.Termio;
import org.ttycompat.termios.Termios;

/** Measures what the tables of docs/platforms.md say. */
class PlatformsPageTest {
  private static final Map<String, String> SOURCES =
      Map.of("recorded-kernel", "recorded: kernel", "recorded-driver", "recorded: driver");

  @Test
  void everyProfileIsListedWithItsViewsAndSources() throws IOException {
    List<List<String>> expected = new ArrayList<>();
    for (String name : Profile.names()) {
      Profile profile = Profile.named(name);
      Json known = Json.parse(name, profile.toJson()).get("known");
      String views =
          Views.structures(profile).stream()
              .map(one -> one.name().toLowerCase(Locale.ROOT).replace("local_mode", "local"))
              .collect(Collectors.joining(" "));
      expected.add(
          List.of(
              name,
              profile.description(),
              views,
              source(known.get("behaviour")),
              source(known.get("numbers"))));
    }
    assertEquals(
        text(expected),
        text(
            Pages.table("platforms.md", "| profile | system |").stream()
                .map(row -> row.subList(0, 5))
                .toList()));
  }

  @Test
  void theMeasurementsAreTrue() throws IOException {
    List<List<String>> measured = new ArrayList<>();
    for (String name : Profile.names()) {
      Profile profile = Profile.named(name);
      measured.add(
          List.of(
              name,
              keys(profile),
              escapes(profile),
              sharesMin(profile),
              longestLine(profile),
              delays(profile),
              readAfterHangUp(profile),
              unknownRequest(profile)));
    }
    assertEquals(text(measured), text(Pages.table("platforms.md", "| profile | erase")));
  }

  @Test
  void speedZeroDoesWhatThePageSays() throws IOException {
    List<List<String>> rows = Pages.table("platforms.md", "| profile | DTR");
    List<String> everyOther = rows.get(rows.size() - 1);
    for (String name : Profile.names()) {
      List<String> row =
          rows.stream().filter(one -> one.get(0).equals(name)).findAny().orElse(everyOther);
      List<String> measured = new ArrayList<>(atSpeedZero(name, Device.SERIAL));
      measured.addAll(atSpeedZero(name, Device.PTY).subList(1, 3));
      assertEquals(row.subList(1, row.size()), measured, name);
    }
  }

  /** Whether DTR falls, the signal that is sent, and the speed that reads back. */
  private static List<String> atSpeedZero(String name, Device device) {
    Profile profile = Profile.named(name);
    Terminal terminal = Terminal.builder(profile).device(device).modes(profile.saneModes()).build();
    StringJoiner signals = new StringJoiner(" ").setEmptyValue("none");
    terminal.onSignal((signal, target) -> signals.add(signal.name()));
    assertEquals(0, terminal.open().update(Tty.When.TCSANOW, state -> state.withSpeeds(0, 0)));
    return List.of(
        yesOrNo(!terminal.isRaised(ModemLine.DTR)),
        signals.toString(),
        String.valueOf(terminal.state().outputSpeed()));
  }

  private static String keys(Profile profile) {
    return Stream.of(ControlChar.VERASE, ControlChar.VKILL, ControlChar.VINTR)
        .map(which -> ControlChar.describe(profile.saneModes().character(which)))
        .collect(Collectors.joining(" "));
  }

  private static String escapes(Profile profile) {
    String erase = String.valueOf((char) profile.saneModes().character(ControlChar.VERASE));
    return yesOrNo(Guest.loggedIn(profile).type("\\" + erase + "\n").read(9).startsWith(erase));
  }

  private static String sharesMin(Profile profile) {
    if (profile.has(Structure.TERMIOS)) {
      return minBecomesEof(profile, Termios.view(profile));
    }
    return profile.has(Structure.TERMIO) ? minBecomesEof(profile, Termio.view(profile)) : "no MIN";
  }

  private static <S extends ModeStructure<S>> String minBecomesEof(Profile profile, View<S> view) {
    Guest tty = Guest.loggedIn(profile);
    view.set(tty.file, Tty.When.TCSANOW, view.get(tty.file).without(Mode.ICANON).withMin(1));
    view.set(tty.file, Tty.When.TCSANOW, view.get(tty.file).with(Mode.ICANON));
    return yesOrNo(tty.type("\1").read(9).isEmpty());
  }

  /** The most bytes before a newline that one read returns whole. */
  private static String longestLine(Profile profile) {
    int fits = 1;
    for (int step = 4096; step > 0; step /= 2) {
      String line = "x".repeat(fits + step) + "\n";
      fits += Guest.loggedIn(profile).type(line).read(9000).equals(line) ? step : 0;
    }
    return String.valueOf(fits);
  }

  private static String delays(Profile profile) {
    Guest tty = Guest.loggedIn(profile);
    tty.file.update(Tty.When.TCSANOW, state -> state.with(Choice.FF1));
    return profile.has(Choice.FF1) ? yesOrNo(tty.write("\f").screen().contains("<")) : "no";
  }

  private static String readAfterHangUp(Profile profile) {
    String result = Guest.loggedIn(profile).carrier(false).read(9);
    return result.isEmpty() ? "0" : result;
  }

  private static String unknownRequest(Profile profile) {
    Guest tty = Guest.loggedIn(profile);
    return tty.router
        .errno(tty.router.ioctl(tty.file, 0x1234, 0, GuestMemory.of(tty.memory)))
        .orElseThrow()
        .name();
  }

  private static String source(Json known) {
    return SOURCES.getOrDefault(known.text(), known.text());
  }

  private static String yesOrNo(boolean fact) {
    return fact ? "yes" : "no";
  }

  private static String text(List<List<String>> rows) {
    return rows.stream()
        .map(row -> String.join(" | ", row))
        .collect(Collectors.joining("\n", "\n", "\n"));
  }
}
