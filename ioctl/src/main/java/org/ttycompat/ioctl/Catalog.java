package org.ttycompat.ioctl;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.ioctl.Request.Argument;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.RequestTable;

/**
 * Collects the requests that one platform serves. A name that the platform does not number, or
 * always answers in one way, is passed over.
 */
final class Catalog {
  final Platform platform;
  private final Map<String, Request> served = new HashMap<>();
  private final Layout integer;

  private Catalog(Platform platform) {
    this.platform = platform;
    integer = layout("int");
  }

  /** A call that takes a number. */
  interface WithNumber {
    int call(Tty tty, long number);
  }

  /** A call that takes a structure, which lies at the start of a longer array. */
  interface WithBytes {
    int call(Tty tty, byte[] bytes);
  }

  /** Every numbered request of the platform, by name. */
  static Map<String, Request> of(Platform platform) {
    Catalog catalog = new Catalog(platform);
    ModeRequests.addTo(catalog);
    LineRequests.addTo(catalog);
    ProcessRequests.addTo(catalog);
    AixRequests.addTo(catalog);
    Map<String, Request> requests = new HashMap<>();
    platform
        .requests()
        .forEach((name, number) -> requests.put(name, catalog.resolve(name, number)));
    return requests;
  }

  boolean has(String structure) {
    return platform.encodings().layouts().containsKey(structure);
  }

  Layout layout(String structure) {
    return platform.encodings().layout(structure);
  }

  void add(String name, Argument argument, Payload payload, IoctlHandler handler) {
    Long number = platform.requests().get(name);
    if (number != null && platform.requestTable().fixedAnswer(name).isEmpty()) {
      served.put(name, new Request(name, number, argument, payload, handler));
    }
  }

  void action(String name, ToIntFunction<Tty> call) {
    add(name, Argument.NONE, Payload.NOTHING, (tty, argument, memory) -> call.applyAsInt(tty));
  }

  void byValue(String name, WithNumber call) {
    add(name, Argument.VALUE, Payload.NOTHING, (tty, argument, memory) -> call.call(tty, argument));
  }

  /** A request whose value is the platform's constant for one of an enum's names. */
  <E extends Enum<E>> void byConstant(String name, Class<E> type, ToIntBiFunction<Tty, E> call) {
    Map<Long, E> meanings = new HashMap<>();
    for (E constant : type.getEnumConstants()) {
      platform.constant(constant.name()).ifPresent(value -> meanings.put((long) value, constant));
    }
    add(
        name,
        Argument.VALUE,
        Payload.value(value -> Objects.toString(meanings.get(value), value.toString())),
        (tty, argument, memory) -> {
          E meaning = meanings.get(argument);
          return meaning == null ? Result.failure(Errno.EINVAL) : call.applyAsInt(tty, meaning);
        });
  }

  void in(String name, Payload payload, WithBytes call) {
    int size = payload.size();
    add(
        name,
        Argument.IN,
        payload,
        (tty, argument, memory) -> {
          byte[] bytes = ArgumentBuffer.in(memory, argument, size);
          return bytes == null ? ArgumentBuffer.FAULT : call.call(tty, bytes);
        });
  }

  /** A request that stores what the call puts into a zeroed structure. */
  void out(String name, Payload payload, WithBytes call) {
    int size = payload.size();
    add(
        name,
        Argument.OUT,
        payload,
        (tty, argument, memory) -> {
          byte[] bytes = ArgumentBuffer.blank(size);
          int result = call.call(tty, bytes);
          return result < 0 ? result : ArgumentBuffer.out(memory, argument, bytes, size);
        });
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
  private Request resolve(String name, long number) {
    RequestTable table = platform.requestTable();
    Request request = served.getOrDefault(name, served.get(table.nameOf(number).orElse(name)));
    if (request != null) {
      return request;
    }
    int answer = table.fixedAnswer(name).orElse(table.answerToUnknown(number));
    return new Request(
        name, number, Argument.UNKNOWN, Payload.NOTHING, (tty, argument, memory) -> answer);
  }
}
