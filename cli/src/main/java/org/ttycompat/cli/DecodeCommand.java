package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttycompat.api.Result;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.RequestTable;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Struct;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Say what a request and the bytes of its argument mean.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat decode --profile linux 0x5401",
      "  ttycompat decode --profile v7 072011 0d0d23401800",
      "  ttycompat decode --profile sysv TCFLSH 2"
    })
final class DecodeCommand extends Subcommand {
  @Mixin private final ProfileOption platform = new ProfileOption();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Parameters(
      index = "0",
      paramLabel = "REQUEST",
      description = "A name, or a number: 0x hexadecimal, 0 octal or decimal.")
  private String requestName = "";

  @Parameters(
      index = "1..*",
      paramLabel = "HEX",
      description = "The bytes as they lie in the guest's memory, or the number passed by value.")
  private List<String> argument = new ArrayList<>();

  @Override
  public Integer call() {
    Profile profile = platform.resolve();
    Request request =
        Arguments.request(IoctlRouter.of(profile), requestName)
            .orElseThrow(() -> Arguments.unknownRequest(profile, requestName));
    Map<String, Object> facts = Output.object("name", request.name(), "number", request.number());
    facts.put("argument", Words.spelling(request.argument()));
    List<String> lines = new ArrayList<>();
    lines.add("%s on %s: %#x, %<#o, %<d".formatted(request, profile, request.number()));
    lines.add("  " + use(profile, request));
    Map<String, Struct> decoded = Map.of();
    if (request.size() > 0) {
      facts.putAll(Output.object("type", request.type(), "size", request.size()));
      if (!argument.isEmpty()) {
        Struct struct = Struct.of(profile, request).holding(Arguments.bytes(request, argument));
        facts.putAll(StructTable.toJson(struct));
        decoded = Map.of(request.type(), struct);
      }
    } else if (!argument.isEmpty()) {
      long value = value(request);
      facts.put("value", Output.object("number", value, "text", request.describe(value)));
      lines.add("  the value is " + request.describe(value));
    }
    if (json) {
      out().json(facts);
    } else {
      lines.forEach(out()::line);
      StructTable.print(decoded, out());
    }
    return 0;
  }

  private static String use(Profile profile, Request request) {
    String pointer = "%s (%d bytes) through its argument".formatted(request.type(), request.size());
    return switch (request.argument()) {
      case NONE -> "takes no argument";
      case VALUE -> "takes a number by value";
      case IN -> "reads " + pointer;
      case OUT -> "stores " + pointer;
      case IN_OUT -> "reads and then stores " + pointer;
      case UNKNOWN -> {
        RequestTable table = Platform.of(profile).requestTable();
        int answer =
            table.fixedAnswer(request.name()).orElse(table.answerToUnknown(request.number()));
        yield "is not served: it always gets " + (answer < 0 ? Result.errno(answer) : answer);
      }
    };
  }

  private long value(Request request) {
    if (request.argument() != Request.Argument.VALUE) {
      throw new IllegalArgumentException(request + " has no argument to decode");
    }
    String text = String.join(" ", argument);
    return Words.number(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    request + " takes a number, not " + Words.quote(text)));
  }
}
