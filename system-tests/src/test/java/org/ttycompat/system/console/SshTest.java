package org.ttycompat.system.console;

import java.io.IOException;
import org.apache.sshd.server.SshServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ttycompat.examples.ssh.Server;
import org.ttycompat.profiles.Profile;
import org.ttycompat.testsupport.Needs;

/** OpenSSH's client against the example server. */
class SshTest extends AtAShell {
  @BeforeEach
  void needsTheClient() {
    Needs.programs("ssh");
  }

  private static String ssh(SshServer server) {
    return "ssh -F /dev/null -o BatchMode=yes -o IdentityAgent=none -o PubkeyAuthentication=no"
        + " -o StrictHostKeyChecking=no -o UserKnownHostsFile=known_hosts -p "
        + server.getPort()
        + " guest@127.0.0.1";
  }

  @Test
  void aClientEditsALineWithItsOwnEraseKey() throws IOException {
    try (SshServer server = Server.start(Profile.named("bsd43"), 0)) {
      shell.run(ssh(server));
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

  @Test
  void aClientWithoutATerminalIsServedToo() throws IOException {
    try (SshServer server = Server.start(Profile.named("bsd43"), 0)) {
      shell.run(ssh(server) + " -T");
      shell.expect("0 by 0: ");
      shell.type("hello\r");
      shell.expectNext("hello\r\n[hello]");
      shell.type("\4");
      shell.expectEnd(129);
    }
  }
}
