package org.ttycompat.host.link;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXON;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/**
 * What a key would do on one platform in one set of modes, known before it is typed.
 *
 * <p>The modes name the special keys, but whether one is in force differs from platform to
 * platform: 4.3BSD's old discipline stores a suspend key and takes it for data. Instead of
 * repeating those rules, this tries the key on a spare terminal.
 */
final class KeyMeanings {
  private final Profile profile;
  private final TtyState modes;
  private final Map<Byte, Boolean> signalling = new HashMap<>();
  private final Map<Byte, Boolean> quoting = new HashMap<>();

  KeyMeanings(Profile profile, TtyState modes) {
    this.profile = profile;
    this.modes = modes;
  }

  /** The meanings under these modes, with what has been learnt if they are the same. */
  KeyMeanings under(TtyState current) {
    return current.equals(modes) ? this : new KeyMeanings(profile, current);
  }

  /** Whether it is the interrupt, quit or suspend key. */
  boolean sendsSignal(byte key) {
    return (is(VINTR, key) || is(VQUIT, key) || is(VSUSP, key))
        && signalling.computeIfAbsent(key, same -> trialSignals(key));
  }

  /** Whether it is the literal-next key, after which even the interrupt key is data. */
  boolean quotesNext(byte key) {
    return is(VLNEXT, key)
        && quoting.computeIfAbsent(key, same -> !trialSignals(key, (byte) modes.character(VINTR)));
  }

  /** Whether it is the key that stops output (^S) or the one that restarts it (^Q). */
  boolean controlsFlow(byte key) {
    return hasFlowControl() && (is(VSTOP, key) || is(VSTART, key));
  }

  /** Where every key restarts output, a key that does that and nothing else. */
  OptionalInt restartForAnyKey() {
    int start = modes.character(VSTART);
    boolean onlyRestarts =
        start != DISABLED && start != modes.character(VSTOP) && is(VSTART, (byte) start);
    return hasFlowControl() && modes.has(IXANY) && onlyRestarts
        ? OptionalInt.of(start)
        : OptionalInt.empty();
  }

  /** Under EXTPROC the far end does the editing, and all that it sends is data. */
  private boolean hasFlowControl() {
    return modes.has(IXON) && !modes.has(EXTPROC);
  }

  private boolean is(ControlChar which, byte key) {
    return modes.character(which) == (key & (modes.has(ISTRIP) ? 0x7f : 0xff));
  }

  private boolean trialSignals(byte... keys) {
    Terminal spare = Terminal.builder(profile).modes(modes).build();
    AtomicBoolean signalled = new AtomicBoolean();
    spare.open();
    spare.onSignal((signal, target) -> signalled.set(true));
    spare.receive(keys);
    return signalled.get();
  }
}
