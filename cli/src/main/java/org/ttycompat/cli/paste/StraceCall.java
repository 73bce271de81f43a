package org.ttycompat.cli.paste;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Struct;

/** One call as strace prints it: {@code ioctl(0, TCGETS, {c_iflag=ICRNL, ...}) = 0}. */
public final class StraceCall {
  /** With -y the descriptor is followed by its path, which may hold anything. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("^ioctl\\((?:fd=)?-?\\w*+(<.*?>(\\(deleted\\))?)?, ?");

  /** With -N each argument follows its name. */
  private static final String ARGUMENT_NAME = "^(op|request|argp?)=";

  private static final Pattern RESULT = Pattern.compile("\\)\\s*+= ?(.*?)( <[\\d.]++>)?\\s*+");

  private final long line;
  private final List<String> arguments;
  private final String result;

  StraceCall(String text, long line) {
    this.line = line;
    String call = "(" + DESCRIPTOR.matcher(text).replaceFirst("");
    int end = Literal.closing(call, 0);
    arguments =
        Literal.items(call.substring(1, end < 0 ? call.length() : end)).stream()
            .map(argument -> argument.replaceFirst(ARGUMENT_NAME, ""))
            .toList();
    Matcher answer = RESULT.matcher(end < 0 ? "" : call.substring(end));
    result = answer.matches() ? answer.group(1) : "";
  }

  /** Whether the text goes as far as the result. */
  boolean isWhole() {
    return !result.isEmpty();
  }

  /** The line of the log on which the call starts. */
  public long line() {
    return line;
  }

  /** The request's names or number. Where drivers share a number, strace gives each one's name. */
  public List<String> requestWords() {
    return Stream.of(arguments.get(0).split(" or ?|(?<=[A-Z])or ", -1)).map(String::strip).toList();
  }

  /** The call, given the request that one of its words names. */
  public PastedCall read(Profile profile, Request request) {
    String argument = arguments.size() > 1 ? arguments.get(1) : "";
    Optional<PartialStruct> struct = Optional.empty();
    OptionalLong value = OptionalLong.empty();
    // strace shows a bare address when it could not read what lies there, or had no reason to.
    if (request.size() > 0 && argument.matches("(?s)[{\\[\"].*")) {
      struct = Optional.of(filled(new PartialStruct(profile, request), argument));
    } else if (request.argument() == Request.Argument.VALUE && !argument.isEmpty()) {
      value =
          OptionalLong.of(Symbols.value(Platform.of(profile), "", argument.replace("NULL", "0")));
    }
    return new PastedCall(request, struct, value, result, line);
  }

  private static PartialStruct filled(PartialStruct target, String argument) {
    Struct shape = target.shape();
    if (BriefTermios.isIn(argument)) {
      BriefTermios.fill(target, argument);
    } else if (argument.startsWith("{")) {
      new PrintedStruct(argument).fill(target);
    } else if (argument.startsWith("[")) {
      String table = shape.holdsModemLines() ? "modem" : "";
      // With -Y, a process's name follows its number.
      String number = Literal.items(Literal.inside(argument)).get(0).replaceFirst("<.*>$", "");
      target.put(shape.layout().member("value"), Symbols.value(shape.platform(), table, number));
    } else {
      List<Long> bytes = Literal.bytes(argument);
      if (bytes.size() > shape.layout().size()) {
        throw new IllegalArgumentException(Words.quote(argument) + " is too long for the argument");
      }
      for (int i = 0; i < bytes.size(); i++) {
        target.putByte(i, bytes.get(i));
      }
    }
    return target;
  }
}
