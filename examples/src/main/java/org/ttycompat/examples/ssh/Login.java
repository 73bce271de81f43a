package org.ttycompat.examples.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttycompat.api.Mode.ECHO;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.host.KilledError;
import org.ttycompat.host.SshModes;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;

/** One client's session: a terminal in the client's modes and size, with a program on it. */
final class Login implements Command {
  /** SSH counts rows and columns in 32 bits, and a terminal in 16. */
  private static final BigInteger LARGEST_SIZE = BigInteger.valueOf(65535);

  private final Profile profile;

  // MINA replaces these before it starts the session.
  private InputStream keyboard = InputStream.nullInputStream();
  private OutputStream screen = OutputStream.nullOutputStream();
  private ExitCallback exit = (status, message, closeAtOnce) -> {};

  Login(Profile profile) {
    this.profile = profile;
  }

  @Override
  public void start(ChannelSession channel, Environment environment) throws IOException {
    TtyState modes;
    try {
      modes = modesIn(environment);
    } catch (IllegalArgumentException refusal) {
      screen.write((refusal.getMessage() + "\r\n").getBytes(UTF_8));
      screen.flush();
      exit.onExit(2);
      return;
    }
    Unix unix = Unix.over(profile, modes, keyboard, screen);
    environment.addSignalListener(
        (from, signal) -> unix.terminal().resize(sizeIn(environment)), Signal.WINCH);
    unix.terminal().resize(sizeIn(environment));
    new Thread(() -> run(unix), "ssh session").start();
  }

  /** The channel has closed the streams, which hangs the line up. */
  @Override
  public void destroy(ChannelSession channel) {}

  @Override
  public void setInputStream(InputStream stream) {
    keyboard = stream;
  }

  @Override
  public void setOutputStream(OutputStream stream) {
    screen = stream;
  }

  /** A terminal has one screen. */
  @Override
  public void setErrorStream(OutputStream stream) {}

  @Override
  public void setExitCallback(ExitCallback callback) {
    exit = callback;
  }

  /** However the program ends, the client must hear of it, or it would wait for ever. */
  private void run(Unix unix) {
    int status = 1;
    try (unix) {
      Parrot.run(unix);
      status = 0;
    } catch (KilledError killed) {
      status = killed.exitStatus();
    } finally {
      exit.onExit(status);
    }
  }

  private TtyState modesIn(Environment environment) {
    if (!environment.getEnv().containsKey(Environment.ENV_LINES)) {
      // The client asked for no terminal, as with ssh -T, so its own still echoes.
      return profile.saneModes().without(ECHO);
    }
    Map<Integer, Integer> modes =
        environment.getPtyModes().entrySet().stream()
            .collect(Collectors.toMap(mode -> mode.getKey().toInt(), Map.Entry::getValue));
    return SshModes.of(profile, modes);
  }

  private static WindowSize sizeIn(Environment environment) {
    return new WindowSize(
        size(environment, Environment.ENV_LINES), size(environment, Environment.ENV_COLUMNS));
  }

  /** A client can set these variables to anything, or to nothing. To a terminal, 0 is unknown. */
  private static int size(Environment environment, String variable) {
    String text = environment.getEnv().getOrDefault(variable, "");
    return text.matches("[0-9]{1,20}") ? new BigInteger(text).min(LARGEST_SIZE).intValue() : 0;
  }
}
