package org.ttycompat.examples.ssh;

import java.io.IOException;
import java.util.List;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.UserAuthNoneFactory;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.ttycompat.profiles.Profile;

/**
 * An SSH server on Apache MINA SSHD. It asks for no password, and therefore listens only on the
 * loopback address, which other machines cannot reach.
 */
public final class Server {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int DEFAULT_PORT = 2222;
  private static final int HIGHEST_PORT = 65535;

  private Server() {}

  /** Serves until the JVM is ended. The arguments are a profile and a port, both optional. */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      if (arguments.length > 2) {
        throw new IllegalArgumentException("usage: examples/run ssh [PROFILE [PORT]]");
      }
      Profile profile = Profile.resolve(arguments.length > 0 ? arguments[0] : "bsd43");
      SshServer server = start(profile, arguments.length > 1 ? port(arguments[1]) : DEFAULT_PORT);
      // The host key is new at each start, so the client had better not remember it.
      System.out.printf(
          "Serving %s until Control-C. In another window:%n"
              + "  ssh -p %d -o UserKnownHostsFile=/dev/null guest@%s%n",
          profile, server.getPort(), LOOPBACK);
    } catch (IllegalArgumentException | IOException failure) {
      System.err.println("ssh: " + failure.getMessage());
      System.exit(2);
    }
    Thread.currentThread().join();
  }

  /** Starts a server, which the caller closes. Port 0 stands for any that is free. */
  public static SshServer start(Profile profile, int port) throws IOException {
    SshServer server = SshServer.setUpDefaultServer();
    server.setHost(LOOPBACK);
    server.setPort(port);
    server.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
    server.setUserAuthFactories(List.of(UserAuthNoneFactory.INSTANCE));
    server.setShellFactory(channel -> new Login(profile));
    server.start();
    return server;
  }

  private static int port(String text) {
    if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > HIGHEST_PORT) {
      throw new IllegalArgumentException("a port is a number from 0 to 65535, not " + text);
    }
    return Integer.parseInt(text);
  }
}
