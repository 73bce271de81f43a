package org.ttycompat.ioctl.request;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Lineage;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.RequestTable;

/**
 * Collects the requests that one platform serves. A name that the platform does not number, or
 * always answers in one way, is passed over, and so is one that an earlier group has taken.
 *
 * <p>Making a hundred handlers would take a new JVM longer than most programs run, so groups are
 * added only until the request that is asked for has turned up.
 *
 * @param <M> the type of the guest's memory
 */
public final class Catalog<M> {
  private static final Group[] GROUPS = Group.values();

  /** The requests with an argument, besides the sets of modes, that job control checks. */
  private static final Set<String> OTHER_CHANGES =
      Set.of("TCFLSH", "TCXONC", "TIOCSETD", "TIOCSPGRP");

  /** Those of them that a master applies to itself, where there is no foreground. */
  private static final Set<String> MASTERS_OWN = Set.of("TCFLSH", "TCXONC", "TIOCSETD");

  private final Platform platform;
  private final ArgumentBuffer<M> arguments;
  private final Map<String, Definition<M>> served = new HashMap<>();
  private final Layout integer;
  private final boolean hasStreams;
  private int groupsAdded;

  /** A catalogue to which nothing has been added yet. */
  public Catalog(Platform platform, ArgumentBuffer<M> arguments) {
    this.arguments = arguments;
    this.platform = platform;
    integer = layout("int");
    hasStreams = platform.driver().lineage() == Lineage.LDTERM;
  }

  /** A call that takes a number. */
  interface WithNumber {
    int call(Tty tty, long number);
  }

  /** A call that takes a structure, in a buffer that the next request reuses. */
  interface WithBytes {
    int call(Tty tty, byte[] bytes);
  }

  /**
   * A lambda would be two calls deep where this is one. HotSpot inlines 15 deep, and a set of the
   * modes needs them all.
   */
  private record Fetching<M>(ArgumentBuffer<M> arguments, int size, WithBytes call)
      implements Handler<M> {
    @Override
    public int handle(Tty tty, long argument, M memory) {
      byte[] bytes = arguments.in(memory, argument, size);
      return bytes == null ? ArgumentBuffer.FAULT : call.call(tty, bytes);
    }
  }

  /** The groups in which requests are added, those that most programs need first. */
  private enum Group {
    STREAMS,
    MODE_WORDS,
    SGTTYB,
    OTHER_STRUCTURES,
    LINE,
    PROCESS,
    SINGLE_MODES,
    AIX,
    PAIRS
  }

  /** The request of a name that the platform numbers. A synonym gives that of its main name. */
  public synchronized Definition<M> find(String name, long number) {
    while (!served.containsKey(name) && groupsAdded < GROUPS.length) {
      addGroup(GROUPS[groupsAdded++]);
    }
    Definition<M> request = resolve(name, number);
    return hasStreams ? StreamsRequests.guarded(platform, request) : request;
  }

  private void addGroup(Group group) {
    switch (group) {
      case STREAMS -> {
        if (hasStreams) {
          StreamsRequests.addTo(this);
        }
      }
      case MODE_WORDS -> new ModeRequests(this).addModeWords();
      case SGTTYB -> new ModeRequests(this).addSgttyb();
      case OTHER_STRUCTURES -> new ModeRequests(this).addOtherStructures();
      case LINE -> LineRequests.addTo(this);
      case PROCESS -> ProcessRequests.addTo(this);
      case SINGLE_MODES -> new ModeRequests(this).addSingleModesAndLock();
      case AIX -> AixRequests.addTo(this);
      case PAIRS -> PairRequests.addTo(this);
    }
  }

  Platform platform() {
    return platform;
  }

  ArgumentBuffer<M> arguments() {
    return arguments;
  }

  boolean has(String structure) {
    return platform.encodings().layouts().containsKey(structure);
  }

  Layout layout(String structure) {
    return platform.encodings().layout(structure);
  }

  void add(String name, Passing passing, Payload payload, Handler<M> handler) {
    Long number = platform.requests().get(name);
    if (number != null && platform.requestTable().fixedAnswer(name).isEmpty()) {
      Handler<M> whole = isChange(name, passing, payload) ? checkedFirst(name, handler) : handler;
      served.putIfAbsent(name, new Definition<>(name, number, passing, payload, whole));
    }
  }

  private static boolean isChange(String name, Passing passing, Payload payload) {
    return passing == Passing.IN && payload.structure() != null || OTHER_CHANGES.contains(name);
  }

  private Handler<M> checkedFirst(String name, Handler<M> handler) {
    boolean beforeFetching = platform.driver().jobs().has(JobRule.CHECKS_BEFORE_FETCHING);
    return new CheckedChange<>(handler, MASTERS_OWN.contains(name), beforeFetching);
  }

  /** Makes the requests that {@code additions} adds unknown on any file but a master. */
  void onMaster(Runnable additions) {
    Set<String> earlier = Set.copyOf(served.keySet());
    additions.run();
    served.replaceAll((name, request) -> earlier.contains(name) ? request : onlyOnMaster(request));
  }

  private Definition<M> onlyOnMaster(Definition<M> request) {
    int unknown = platform.requestTable().answerToUnknown(request.number());
    return new Definition<>(
        request.name(),
        request.number(),
        request.passing(),
        request.payload(),
        (tty, argument, memory) ->
            tty.master().isPresent() ? request.handler().handle(tty, argument, memory) : unknown);
  }

  void action(String name, ToIntFunction<Tty> call) {
    add(name, Passing.NONE, Payload.NOTHING, (tty, argument, memory) -> call.applyAsInt(tty));
  }

  void byValue(String name, WithNumber call) {
    add(name, Passing.VALUE, Payload.NOTHING, (tty, argument, memory) -> call.call(tty, argument));
  }

  /** A request whose value is the platform's constant for one of an enum's names. */
  <E extends Enum<E>> void byConstant(String name, Class<E> type, ToIntBiFunction<Tty, E> call) {
    Map<Long, E> meanings = new HashMap<>();
    for (E constant : type.getEnumConstants()) {
      platform.constant(constant.name()).ifPresent(value -> meanings.put((long) value, constant));
    }
    add(
        name,
        Passing.VALUE,
        Payload.value(value -> Objects.toString(meanings.get(value), value.toString())),
        (tty, argument, memory) -> {
          E meaning = meanings.get(argument);
          return meaning == null ? Result.failure(Errno.EINVAL) : call.applyAsInt(tty, meaning);
        });
  }

  void in(String name, Payload payload, WithBytes call) {
    add(name, Passing.IN, payload, new Fetching<>(arguments, payload.size(), call));
  }

  /** A request that stores what the call puts into a zeroed structure. */
  void out(String name, Payload payload, WithBytes call) {
    int size = payload.size();
    add(
        name,
        Passing.OUT,
        payload,
        (tty, argument, memory) -> {
          byte[] bytes = ArgumentBuffer.blank(size);
          int result = call.call(tty, bytes);
          return result < 0 ? result : arguments.out(memory, argument, bytes, size);
        });
  }

  /** A request that stores a view of the modes, or of a state that they carry, such as the lock. */
  void get(
      String name,
      Payload payload,
      Function<TtyState, byte[]> encoder,
      UnaryOperator<TtyState> afterRead) {
    add(name, Passing.OUT, payload, new CachedGet<>(arguments, encoder, afterRead));
  }

  void intIn(String name, WithNumber call) {
    intIn(name, String::valueOf, call);
  }

  void intIn(String name, Function<Long, String> text, WithNumber call) {
    Member value = integer.member("value");
    in(name, intPayload(text), (tty, bytes) -> call.call(tty, value.getSigned(bytes)));
  }

  /** A request that stores a call's {@link Result} as an {@code int}, unless it is an error. */
  void intOut(String name, ToIntFunction<Tty> call) {
    intOut(name, String::valueOf, call, result -> result);
  }

  void intOut(
      String name,
      Function<Long, String> text,
      ToIntFunction<Tty> call,
      LongUnaryOperator spelling) {
    Member value = integer.member("value");
    out(
        name,
        intPayload(text),
        (tty, bytes) -> {
          int result = call.applyAsInt(tty);
          value.put(bytes, spelling.applyAsLong(result));
          return result;
        });
  }

  /** A request that turns an option on or off by the {@code int} that it points to. */
  void optionIn(String name, Tty.Option option) {
    intIn(name, (tty, on) -> tty.setOption(option, on != 0 ? 1 : 0));
  }

  /** A pair of requests that turn an option on and off. */
  void toggle(String on, String off, Tty.Option option) {
    action(on, tty -> tty.setOption(option, 1));
    action(off, tty -> tty.setOption(option, 0));
  }

  private Payload intPayload(Function<Long, String> text) {
    return Payload.of(
        integer, bytes -> "[" + text.apply(integer.member("value").getSigned(bytes)) + "]");
  }

  /** A synonym is served as the request that shares its number. */
  private Definition<M> resolve(String name, long number) {
    RequestTable table = platform.requestTable();
    Definition<M> request =
        served.getOrDefault(name, served.get(table.nameOf(number).orElse(name)));
    if (request != null) {
      return request;
    }
    // The platform numbers it and we do not serve it, so it gets what its kernel would answer.
    int answer = table.fixedAnswer(name).orElse(table.answerToUnknown(number));
    return new Definition<>(
        name, number, Passing.UNKNOWN, Payload.NOTHING, (tty, argument, memory) -> answer);
  }
}
