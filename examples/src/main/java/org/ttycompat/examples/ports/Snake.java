package org.ttycompat.examples.ports;

import static org.ttycompat.host.SgttyHeaders.*;

import java.time.Duration;
import java.util.Random;
import java.util.Set;
import org.ttycompat.host.Termcap;
import org.ttycompat.host.Unix;
import org.ttycompat.sgtty.Sgttyb;

/**
 * 4.3BSD: a snake that grows as it eats. The program itself only waits for keys. An interval
 * timer's handler moves the snake, and other handlers suspend the game and draw it again.
 */
public final class Snake {
  private static final long FIRST_STEP_MILLIS = 200;
  private static final long FASTEST_STEP_MILLIS = 60;
  private static final long MILLIS_PER_MEAL = 5;
  private static final int CONTROL_L = 12;

  private final Unix unix;
  private final Sgttyb modes;
  private final Garden garden;
  private final GardenView view;
  private boolean paused = true;

  private Snake(Unix unix, Garden garden, GardenView view) {
    this.unix = unix;
    this.garden = garden;
    this.view = view;
    modes = unix.gtty(0);
  }

  /** Plays on the kind of terminal that {@code TERM} names. It takes no arguments. */
  public static void main(String[] arguments) {
    String type = System.getenv().getOrDefault("TERM", "vt100");
    Port.withoutArguments("snake", arguments, "bsd43", unix -> run(unix, type, new Random()));
  }

  /** Returns only if the game cannot start. */
  static int run(Unix unix, String type, Random random) {
    Termcap termcap = Termcap.tgetent(type).orElse(null);
    if (termcap == null || termcap.tgetstr("cm") == null) {
      unix.dprintf(2, "snake: cannot move the cursor of a terminal of type %s\n", type);
      return Port.TROUBLE;
    }
    Garden garden = GardenView.fit(unix, termcap, random);
    if (garden == null) {
      unix.dprintf(2, "snake: the window is too small\n");
      return Port.TROUBLE;
    }
    new Snake(unix, garden, new GardenView(termcap, unix.stdout(), garden)).play();
    return 0;
  }

  private void play() {
    unix.stdout().setbuf(true); // One write for each move.
    undisturbed(
        () -> {
          unix.signal(SIGALRM, signal -> undisturbed(this::step));
          unix.signal(SIGWINCH, signal -> undisturbed(() -> view.drawAll(paused)));
          unix.signal(SIGTSTP, signal -> undisturbed(this::suspend));
          unix.signal(SIGINT, signal -> undisturbed(this::finish));
          unix.signal(SIGQUIT, signal -> undisturbed(this::finish));
          enter();
        });
    while (true) {
      // On 4.3BSD this read goes on after each handler.
      int key = view.translate(unix.stdin().getc());
      undisturbed(() -> obey(key));
    }
  }

  /** A handler that drew in the middle of other drawing would tear an escape sequence in two. */
  private void undisturbed(Runnable drawing) {
    var held = unix.holding(SIGALRM, SIGWINCH, SIGTSTP, SIGINT, SIGQUIT);
    try (held) {
      drawing.run();
      unix.stdout().fflush();
    }
  }

  private void obey(int key) {
    switch (key) {
      case 'h' -> steer(-1, 0);
      case 'j' -> steer(0, 1);
      case 'k' -> steer(0, -1);
      case 'l' -> steer(1, 0);
      case ' ' -> setPaused(!paused);
      case CONTROL_L -> view.drawAll(paused);
      case 'q', EOF -> finish();
      default -> {}
    }
  }

  private void steer(int right, int down) {
    garden.steer(right, down);
    if (paused) {
      setPaused(false);
    }
  }

  private void step() {
    if (paused) {
      return; // The signal was already on its way.
    }
    int score = garden.score();
    if (!garden.step()) {
      finish();
    }
    view.drawChanges(paused);
    if (garden.score() != score) {
      setTimer();
    }
  }

  private void setPaused(boolean now) {
    paused = now;
    setTimer();
    view.drawChanges(paused);
  }

  private void setTimer() {
    long millis =
        Math.max(FASTEST_STEP_MILLIS, FIRST_STEP_MILLIS - MILLIS_PER_MEAL * garden.score());
    Duration step = paused ? Duration.ZERO : Duration.ofMillis(millis);
    unix.setitimer(step, step);
  }

  /** The game comes back paused, so that the player has time to find the snake. */
  private void suspend() {
    leave();
    var handler = unix.signal(SIGTSTP, SIG_DFL);
    var mask = unix.sigsetmask(Set.of(SIGALRM, SIGWINCH, SIGINT, SIGQUIT)); // All but SIGTSTP.
    unix.raise(SIGTSTP); // This returns after the shell's fg.
    unix.sigsetmask(mask);
    unix.signal(SIGTSTP, handler);
    enter();
  }

  private void finish() {
    leave();
    unix.stdout().printf("You scored %d.\n", garden.score());
    unix.exit(0);
  }

  /** CBREAK gives each key at once, and unlike RAW leaves ^C and ^Z their meaning. */
  private void enter() {
    unix.ioctl(0, TIOCSETN, modes.with(CBREAK).without(ECHO, CRMOD, XTABS));
    view.enter();
    view.drawAll(paused);
  }

  private void leave() {
    paused = true;
    setTimer();
    view.leave();
    unix.stdout().fflush();
    unix.ioctl(0, TIOCSETN, modes);
  }
}
