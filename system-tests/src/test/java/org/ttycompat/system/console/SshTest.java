package org.ttycompat.system.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttycompat.api.Signal.SIGWINCH;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.UserAuthNoneFactory;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.WindowSize;
import org.ttycompat.host.Ioctl;
import org.ttycompat.host.KilledError;
import org.ttycompat.host.SshModes;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.testsupport.Needs;

/** OpenSSH's client against a 4.3BSD terminal inside an Apache MINA server. */
class SshTest extends AtAShell {
  @Test
  void aClientEditsALineWithItsOwnEraseKey() throws IOException {
    Needs.programs("ssh");
    try (SshServer server = SshServer.setUpDefaultServer()) {
      server.setHost("127.0.0.1");
      server.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
      server.setUserAuthFactories(List.of(UserAuthNoneFactory.INSTANCE));
      server.setShellFactory(channel -> new Login());
      server.start();
      shell.run(
          "ssh -F /dev/null -o BatchMode=yes -o IdentityAgent=none -o PubkeyAuthentication=no"
              + " -o StrictHostKeyChecking=no -o UserKnownHostsFile=known_hosts -p "
              + server.getPort()
              + " guest@127.0.0.1");
      shell.expect("10 by 60: ");
      // The platform erases with DEL. Only the client's modes make it ^H.
      shell.type("one twx\bo\27three\r");
      shell.expectNext("one twx\b \bo\b \b\b \b\b \bthree\r\n[one three]\r\n10 by 60: ");
      shell.stty("rows 30");
      shell.expectNext("30 by 60: ");
      shell.type("\3");
      shell.expectEnd(130);
    }
  }

  /** Runs a small program on each channel. */
  private static final class Login implements Command {
    private static final Profile BSD = Profile.named("bsd43");

    private InputStream in;
    private OutputStream out;
    private ExitCallback exit;

    @Override
    public void start(ChannelSession channel, Environment environment) {
      Map<Integer, Integer> modes =
          environment.getPtyModes().entrySet().stream()
              .collect(Collectors.toMap(mode -> mode.getKey().toInt(), Map.Entry::getValue));
      Unix unix = Unix.over(BSD, SshModes.of(BSD, modes), in, out);
      unix.terminal().resize(sizeIn(environment));
      environment.addSignalListener(
          (from, signal) -> unix.terminal().resize(sizeIn(environment)), Signal.WINCH);
      new Thread(() -> exit.onExit(run(unix))).start();
    }

    /** The channel has closed the streams, which hangs the line up. */
    @Override
    public void destroy(ChannelSession channel) {}

    @Override
    public void setInputStream(InputStream stream) {
      in = stream;
    }

    @Override
    public void setOutputStream(OutputStream stream) {
      out = stream;
    }

    /** A terminal has one screen. */
    @Override
    public void setErrorStream(OutputStream stream) {}

    @Override
    public void setExitCallback(ExitCallback callback) {
      exit = callback;
    }

    private static int run(Unix unix) {
      try (unix) {
        unix.signal(SIGWINCH, signal -> prompt(unix));
        prompt(unix);
        byte[] line = new byte[256];
        for (int count; (count = unix.read(0, line)) > 0; prompt(unix)) {
          unix.printf("[%s]\n", new String(line, 0, count, UTF_8).strip());
        }
        return 0;
      } catch (KilledError killed) {
        return killed.exitStatus();
      }
    }

    private static void prompt(Unix unix) {
      WindowSize size = unix.ioctl(0, Ioctl.TIOCGWINSZ);
      unix.printf("%d by %d: ", size.rows(), size.columns());
    }

    private static WindowSize sizeIn(Environment environment) {
      Map<String, String> variables = environment.getEnv();
      return new WindowSize(
          Integer.parseInt(variables.get(Environment.ENV_LINES)),
          Integer.parseInt(variables.get(Environment.ENV_COLUMNS)));
    }
  }
}
