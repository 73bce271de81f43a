package org.ttycompat.testkit;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.Mode.ADDRB;
import static org.ttycompat.api.Mode.CIGNORE;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.api.Structure.TERMIOS;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;

/** jqwik generators. Values shrink towards a logged-in terminal and plain letters. */
public final class TtyArbitraries {
  private static final int MOST_CHANGES = 24;
  private static final int MOST_KEYS = 80;

  /** What the driver sets for itself or refuses, and what would cut the terminal off. */
  private static final Set<Mode> LEFT_ALONE =
      EnumSet.of(PENDIN, FLUSHO, EXTPROC, CIGNORE, ADDRB, CREAD);

  private TtyArbitraries() {}

  /** The bundled profiles that have all these structures. */
  public static Arbitrary<Profile> profiles(Structure... having) {
    return Arbitraries.of(Selection.having(having));
  }

  /**
   * States in which a program could leave the platform's terminal, with the line still up: any
   * flags, characters, MIN, TIME and speed.
   */
  public static Arbitrary<TtyState> states(Profile profile) {
    return changes(profile)
        .list()
        .ofMaxSize(MOST_CHANGES)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(changes -> asSet(profile, changes));
  }

  /** What a view of the platform shows in its {@link #states}. */
  public static <S> Arbitrary<S> structures(Profile profile, View<S> view) {
    return states(profile).map(view::read);
  }

  /** Structures of any bytes at all, as a faulty program might set. Some are not accepted. */
  public static <S> Arbitrary<S> garbage(View<S> view) {
    return Arbitraries.bytes().array(byte[].class).ofSize(view.size()).map(view::decode);
  }

  /** {@linkplain #keystrokes(TtyState) Keystrokes} for the platform's logged-in modes. */
  public static Arbitrary<String> keystrokes(Profile profile) {
    return keystrokes(profile.saneModes());
  }

  /**
   * Keys for {@link TestTerminal#type}: mostly words, often the special characters of these modes,
   * and now and then any byte.
   */
  public static Arbitrary<String> keystrokes(TtyState modes) {
    List<Character> special =
        IntStream.concat(
                "\r\n\t\\".chars(), Stream.of(ControlChar.values()).mapToInt(modes::character))
            .filter(key -> key != DISABLED)
            .distinct()
            .mapToObj(key -> (char) key)
            .toList();
    Arbitrary<Character> key =
        Arbitraries.frequencyOf(
            Tuple.of(10, Arbitraries.chars().range('a', 'z')),
            Tuple.of(3, Arbitraries.of(' ', '\r', 'A')),
            Tuple.of(5, Arbitraries.of(special)),
            Tuple.of(2, Arbitraries.integers().between(0, 0xff).map(value -> (char) (int) value)));
    return key.list()
        .ofMaxSize(MOST_KEYS)
        .map(keys -> keys.stream().map(String::valueOf).collect(Collectors.joining()));
  }

  private static Arbitrary<UnaryOperator<TtyState>> changes(Profile profile) {
    Arbitrary<Integer> aByte = Arbitraries.integers().between(0, 0xff);
    Arbitrary<Mode> mode =
        among(Mode.values(), one -> profile.has(one) && !LEFT_ALONE.contains(one));
    Arbitrary<Choice> choice = among(Choice.values(), profile::has);
    Arbitrary<ControlChar> which = among(ControlChar.values(), profile::has);
    Arbitrary<Integer> key = Arbitraries.integers().between(DISABLED, 0xff);
    Arbitrary<Long> baud =
        among(
            Platform.of(profile).encodings().speeds().bauds().toArray(Long[]::new), one -> one > 0);
    return Arbitraries.frequencyOf(
        Tuple.of(12, mode.map(one -> state -> state.with(one, !state.has(one)))),
        Tuple.of(2, Arbitraries.just(state -> state.with(ICANON, !state.has(ICANON)))),
        Tuple.of(2, choice.map(one -> state -> state.with(one))),
        Tuple.of(
            3,
            Combinators.combine(which, key)
                .as((one, value) -> state -> state.withCharacter(one, value))),
        Tuple.of(1, aByte.map(min -> state -> state.withMin(min))),
        Tuple.of(1, aByte.map(time -> state -> state.withTime(time))),
        Tuple.of(1, baud.map(speed -> state -> state.withSpeeds(speed, speed))));
  }

  private static <T> Arbitrary<T> among(T[] values, Predicate<T> wanted) {
    return Arbitraries.of(Stream.of(values).filter(wanted).toList());
  }

  /** Only what passes through the platform's own structures is a state that it can be in. */
  private static TtyState asSet(Profile profile, List<UnaryOperator<TtyState>> changes) {
    TtyState wanted = profile.saneModes();
    for (UnaryOperator<TtyState> change : changes) {
      wanted = change.apply(wanted);
    }
    TtyState state = profile.saneModes();
    for (Structure structure : Views.structures(profile)) {
      state = copy(Views.of(profile, structure), wanted, state);
      if (structure == TERMIOS || structure == TERMIO) {
        break; // The old structures would only lose part of it again.
      }
    }
    return state;
  }

  private static <S> TtyState copy(View<S> view, TtyState from, TtyState to) {
    S structure = view.read(from);
    return structure.equals(view.read(to)) ? to : view.apply(to, structure);
  }
}
