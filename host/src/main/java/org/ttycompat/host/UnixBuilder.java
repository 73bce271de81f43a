package org.ttycompat.host;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Device;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.console.ConsoleHost;
import org.ttycompat.host.link.StreamHost;
import org.ttycompat.host.process.Host;
import org.ttycompat.host.process.Observers;
import org.ttycompat.profiles.Profile;

/**
 * The choices that make a {@link Unix}. One builder can make many.
 *
 * <pre>{@code
 * Unix unix = Unix.builder().keepUserKeys(true).passUtf8(true).console("v7");
 * }</pre>
 *
 * <p>A choice that cannot apply where the program runs is refused there, with an {@link
 * IllegalStateException}.
 */
public final class UnixBuilder {
  private boolean keepsUserKeys;
  private boolean passesUtf8;
  private boolean paced;
  private @Nullable CommandRunner runner;
  private @Nullable Consumer<Signal> onStop;
  private Consumer<Signal> onSignal = signal -> {};

  UnixBuilder() {}

  /**
   * Whether the console starts with the user's own erase, kill and interrupt keys. By default it
   * has the platform's, and on V7 and System V the interrupt key is DEL, which Backspace sends.
   */
  public UnixBuilder keepUserKeys(boolean on) {
    keepsUserKeys = on;
    return this;
  }

  /**
   * Whether all eight bits of each byte pass both ways, whatever the platform and its modes would
   * strip. It is for the console and for streams.
   */
  public UnixBuilder passUtf8(boolean on) {
    passesUtf8 = on;
    return this;
  }

  /**
   * Whether output appears no faster than the line's speed, which makes the terminal a serial line.
   * It is for the console and for streams.
   */
  public UnixBuilder paced(boolean atLineSpeed) {
    paced = atLineSpeed;
    return this;
  }

  /**
   * What {@link Unix#system} does. By default the console starts a real child, and anywhere else it
   * is {@link CommandRunner#NONE}.
   */
  public UnixBuilder commands(CommandRunner chosen) {
    runner = Objects.requireNonNull(chosen, "runner");
    return this;
  }

  /**
   * Stands in for the shell off the console. When a signal stops the program, this runs on the
   * program's thread inside one of its calls, and the program is stopped until it returns; SIGCONT
   * follows. By default a stopped program goes on at once.
   */
  public UnixBuilder onStop(Consumer<Signal> shell) {
    onStop = Objects.requireNonNull(shell, "shell");
    return this;
  }

  /**
   * Tells of each signal from outside that waits for the program's next call, and of one that has
   * killed it. An interpreter can then break into code that makes no calls. The listener runs on
   * any thread, and must neither wait nor throw.
   */
  public UnixBuilder onSignal(Consumer<Signal> listener) {
    onSignal = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /** As {@link Unix#console(String)}. */
  public Unix console(String profile) {
    return console(Profile.resolve(profile));
  }

  /** As {@link Unix#console(Profile)}. */
  public Unix console(Profile profile) {
    refuse(onStop != null, "onStop does not apply to the console, where the shell continues a job");
    TtyState sane = profile.saneModes();
    Terminal terminal = terminal(profile, keepsUserKeys ? ConsoleHost.withUserKeys(sane) : sane);
    ConsoleHost host = new ConsoleHost(terminal, passesUtf8);
    return start(terminal, host, (arguments, unix) -> host.runChild(arguments, unix.process()));
  }

  /** As {@link Unix#over(Profile, InputStream, OutputStream)}. */
  public Unix over(Profile profile, InputStream keyboard, OutputStream screen) {
    return over(profile, profile.saneModes(), keyboard, screen);
  }

  /** As {@link Unix#over(Profile, TtyState, InputStream, OutputStream)}. */
  public Unix over(Profile profile, TtyState modes, InputStream keyboard, OutputStream screen) {
    refuse(keepsUserKeys, "keepUserKeys needs the console; put the keys in the modes instead");
    Terminal terminal = terminal(profile, modes);
    return start(terminal, new StreamHost(terminal, keyboard, screen), CommandRunner.NONE);
  }

  /** As {@link Unix#on}. */
  public Unix on(Terminal terminal) {
    refuse(
        keepsUserKeys || passesUtf8 || paced,
        "keepUserKeys, passUtf8 and paced cannot change a terminal that is already built");
    return start(terminal, Host.NONE, CommandRunner.NONE);
  }

  /** A pseudo-terminal takes output at once, so neither a write nor ^C would feel the pace. */
  private Terminal terminal(Profile profile, TtyState modes) {
    Device device = paced ? Device.SERIAL : profile.device();
    return Terminal.builder(profile)
        .modes(modes)
        .device(device)
        .paced(paced)
        .eightBitClean(passesUtf8)
        .build();
  }

  private Unix start(Terminal terminal, Host host, CommandRunner usual) {
    return new Unix(
        terminal, host, new Observers(onStop, onSignal), Objects.requireNonNullElse(runner, usual));
  }

  private static void refuse(boolean condition, String reason) {
    if (condition) {
      throw new IllegalStateException(reason);
    }
  }
}
