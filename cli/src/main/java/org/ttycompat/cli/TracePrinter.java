package org.ttycompat.cli;

import java.util.List;
import java.util.Map;
import org.ttycompat.ioctl.RestoreChecker.Finding;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Header;

/** The two forms of a trace. */
interface TracePrinter {
  void begin(Header header);

  void note(String text);

  /** Something that the platform does as documented, and that the program hardly meant. */
  void warn(String text);

  /** A call, what it changed in each other view, and what else it did. */
  void step(String call, Map<String, List<String>> changes, Map<String, String> effects);

  /** Ends a scenario that changed the modes; {@code left} is how they differ from the first. */
  void end(List<Finding> findings, List<String> left);

  /** For people. */
  final class AsText implements TracePrinter {
    private static final String IOCTL = "ioctl(";
    private static final String DETAIL = "  | %-11s ";

    private final Output out;
    private boolean begun;

    AsText(Output out) {
      this.out = out;
    }

    @Override
    public void begin(Header header) {
      if (begun) {
        out.line("");
      }
      begun = true;
      out.line("=== " + header);
    }

    @Override
    public void note(String text) {
      out.line("");
      out.line("# " + text);
    }

    @Override
    public void warn(String text) {
      out.line("!!! warning: " + text);
    }

    @Override
    public void step(String call, Map<String, List<String>> changes, Map<String, String> effects) {
      if (call.startsWith(IOCTL)) {
        out.wrapped(IOCTL, List.of(call.substring(IOCTL.length()).split(", ")), ", ");
      } else {
        out.line(call);
      }
      StructTable.printChanges(changes, DETAIL, out);
      effects.forEach((kind, text) -> out.line(DETAIL.formatted(kind) + text));
    }

    @Override
    public void end(List<Finding> findings, List<String> left) {
      out.line("");
      for (Finding finding : findings) {
        out.line("!!! " + Words.spelling(finding.kind()) + ": " + finding.message());
        List<String> lost =
            finding.lost().isEmpty() ? List.of("nothing this time") : finding.lost();
        out.wrapped(DETAIL.formatted("lost"), lost, ", ");
      }
      if (left.isEmpty()) {
        out.line("+++ the modes are as they were at the start");
      } else {
        out.wrapped("+++ left changed: ", left, ", ");
      }
    }
  }

  /** For programs. */
  record AsJson(Output out) implements TracePrinter {
    @Override
    public void begin(Header header) {
      out.json(Output.object("scenario", header.name(), "profile", header.platform().name()));
    }

    @Override
    public void note(String text) {
      out.json(Map.of("note", text));
    }

    @Override
    public void warn(String text) {
      out.json(Map.of("warning", text));
    }

    @Override
    public void step(String call, Map<String, List<String>> changes, Map<String, String> effects) {
      Map<String, Object> entry = Output.object("call", call);
      if (!changes.isEmpty()) {
        entry.put("changes", changes);
      }
      entry.putAll(effects);
      out.json(entry);
    }

    @Override
    public void end(List<Finding> findings, List<String> left) {
      for (Finding finding : findings) {
        String kind = Words.spelling(finding.kind());
        out.json(
            Output.object("finding", kind, "message", finding.message(), "lost", finding.lost()));
      }
      out.json(Map.of("left", left));
    }
  }
}
