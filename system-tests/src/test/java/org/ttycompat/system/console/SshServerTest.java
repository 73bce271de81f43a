package org.ttycompat.system.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.channel.PtyMode;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.server.SshServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.examples.ssh.Server;
import org.ttycompat.profiles.Profile;

/** The example server against MINA's client, which can send what OpenSSH's never would. */
@Timeout(120)
class SshServerTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final SshClient client = SshClient.setUpDefaultClient();
  private SshServer server;

  @AfterEach
  void stop() throws IOException {
    client.close();
    server.close();
  }

  private ChannelShell logIn(String profile, Consumer<ChannelShell> setUp) throws IOException {
    server = Server.start(Profile.named(profile), 0);
    // Nothing of the user's own configuration or keys is wanted.
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.start();
    ClientSession session =
        client.connect("guest", "127.0.0.1", server.getPort()).verify(PATIENCE).getSession();
    session.auth().verify(PATIENCE);
    ChannelShell channel = session.createShellChannel();
    setUp.accept(channel);
    channel.open().verify(PATIENCE);
    return channel;
  }

  private static void expect(ChannelShell channel, String text) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(text) < 0) {
      int next = channel.getInvertedOut().read();
      assertTrue(next >= 0, () -> "the session ended after: " + seen);
      seen.append((char) next);
    }
  }

  @Test
  void itListensOnLoopbackAlone() throws IOException {
    server = Server.start(Profile.named("bsd43"), 0);
    InetSocketAddress address = new InetSocketAddress("127.0.0.1", server.getPort());
    assertEquals(Set.of(address), server.getBoundAddresses());
  }

  @Test
  void aHugeWindowIsCutDown() throws IOException {
    ChannelShell channel = logIn("solaris", shell -> shell.setPtyColumns(70_000));
    expect(channel, "24 by 65535: ");
    channel.sendWindowChange(100, Integer.MAX_VALUE);
    expect(channel, "65535 by 100: ");
    channel.sendWindowChange(100, 30);
    expect(channel, "30 by 100: ");
  }

  @Test
  void impossibleModesAreRefusedWithTheCause() throws IOException {
    expect(logIn("bsd43", shell -> shell.setPtyModes(Map.of(PtyMode.VERASE, 300))), "VERASE");
  }

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void everyPlatformErasesWithPuttysKey(String profile) throws IOException {
    ChannelShell channel = logIn(profile, shell -> shell.setPtyModes(Map.of(PtyMode.VERASE, 127)));
    channel.getInvertedIn().write("ax\177b\r".getBytes(UTF_8));
    channel.getInvertedIn().flush();
    expect(channel, "[ab]");
  }
}
