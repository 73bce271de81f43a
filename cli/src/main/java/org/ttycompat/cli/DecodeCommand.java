package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ttycompat.api.Result;
import org.ttycompat.cli.paste.PartialStruct;
import org.ttycompat.cli.paste.Paste;
import org.ttycompat.cli.paste.PastedCall;
import org.ttycompat.cli.paste.StructReader;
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
    description =
        "Say what a request and its argument mean, or each terminal call in an strace log.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat decode --profile linux 0x5401",
      "  ttycompat decode --profile v7 072011 0d0d23401800",
      "  ttycompat decode --profile sysv TCFLSH 2",
      "  ttycompat decode linux 'ioctl(0, TCFLSH, TCIFLUSH) = 0'",
      "  strace -v stty sane 2>&1 | ttycompat decode linux -"
    })
final class DecodeCommand extends Subcommand {
  @Mixin private final ProfileOption platform = new ProfileOption();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = {
        "A request: a name, or a number in 0x hexadecimal, 0 octal or decimal. After it may come"
            + " the number that it takes, or its structure in hexadecimal or as gdb printed it.",
        "Or a line of strace, a file with a whole log, or - to read either."
      })
  private List<String> words = new ArrayList<>();

  private long explained;
  private long unreadable;
  private String firstMistake = "";

  @Override
  public Integer call() {
    IoctlRouter router = IoctlRouter.of(platform.resolve());
    Consumer<PastedCall> explain = call -> explain(router.profile(), call);
    if (Paste.request(router, words.get(0)).isPresent()) {
      explain.accept(readCall(router, words));
    } else {
      PasteInput.read(router, words, in(), explain, this::noteMistake)
          .ifPresent(text -> explain.accept(readCall(router, text)));
    }
    if (unreadable > 0) {
      throw new IllegalArgumentException(
          firstMistake + (unreadable > 1 ? " (the first of " + unreadable + " such calls)" : ""));
    }
    return 0;
  }

  /** A request with its argument, or else a structure alone. */
  private PastedCall readCall(IoctlRouter router, List<String> input) {
    String text = String.join(" ", input).strip();
    List<String> parts = List.of(text.split(",?\\s+", 2));
    Optional<Request> request = Paste.request(router, parts.get(0));
    if (request.isPresent()) {
      String argument = PasteInput.argument(parts.subList(1, parts.size()), in());
      return StructReader.read(router.profile(), request.get(), argument);
    }
    // A number that a colon follows is the address in a dump, and no mistaken request.
    boolean startsWithRequest =
        parts.get(0).matches("(?i)(tc|tioc|fio)\\w*|0x\\p{XDigit}{1,8}")
            && !text.matches("(?s)\\w++ <\\S+>:.*");
    if (StructReader.recognises(text) && !startsWithRequest) {
      return StructReader.read(router, text);
    }
    if (text.isEmpty() || text.contains("(")) {
      throw new IllegalArgumentException("the input has no ioctl");
    }
    throw Arguments.unknownRequest(router.profile(), parts.get(0));
  }

  /** One bad line must not hide the rest of a log. */
  private void noteMistake(String mistake) {
    if (unreadable++ == 0) {
      firstMistake = mistake;
    }
  }

  private void explain(Profile profile, PastedCall call) {
    Request request = call.request();
    Map<String, Object> facts = Output.object("name", request.name(), "number", request.number());
    facts.put("argument", Words.spelling(request.argument()));
    List<String> lines = new ArrayList<>();
    lines.add("%s on %s: %#x, %<#o, %<d".formatted(request, profile, request.number()));
    lines.add("  " + use(profile, request));
    if (request.size() > 0) {
      facts.putAll(Output.object("type", request.type(), "size", request.size()));
    }
    call.struct().ifPresent(struct -> facts.putAll(PastedTable.toJson(struct)));
    Optional<Struct> text =
        call.struct().map(PartialStruct::struct).filter(one -> one.layout().members().isEmpty());
    if (text.isPresent()) {
      facts.put("text", request.describe(text.get().bytes()));
      lines.add("  the text is " + facts.get("text"));
    }
    if (call.value().isPresent()) {
      long value = call.value().getAsLong();
      facts.put("value", Output.object("number", value, "text", request.describe(value)));
      lines.add("  the value is " + request.describe(value));
    }
    if (call.line() > 0) {
      String result = call.result().isEmpty() ? "unknown" : call.result();
      facts.putAll(Output.object("line", call.line(), "result", result));
      lines.add("  on line " + call.line() + ", with the result " + result);
      if (request.size() > 0 && call.struct().isEmpty()) {
        lines.add("  the contents are unknown: strace did not show them");
      }
    }
    if (json) {
      out().json(facts);
      return;
    }
    if (explained++ > 0) {
      out().line("");
    }
    lines.forEach(out()::line);
    if (text.isEmpty()) {
      call.struct().ifPresent(struct -> PastedTable.print(struct, out()));
    }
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
}
