package org.ttycompat.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.ttycompat.benchmarks.Measurements.Cost;
import org.ttycompat.benchmarks.Measurements.Effort;

/** Measures everything, prints the tables and writes {@code ratios.json}. */
public final class Report {
  private static final List<String> WORKLOADS = List.of("get", "set", "raw", "cooked", "output");
  private static final List<String> OTHER_LINEAGES =
      List.of("v7", "bsd43", "sysv", "macos", "freebsd", "aix", "illumos");
  private static final Map<String, Integer> BYTES =
      Map.of(
          "raw",
          Work.BLOCK.length,
          "toSlave",
          Work.BLOCK.length,
          "toMaster",
          Work.BLOCK.length,
          "memcpy",
          Work.BLOCK.length,
          "cooked",
          Work.LINE_LENGTH,
          "output",
          Work.PAGE.length,
          "outputUnlocked",
          Work.PAGE.length);

  private Report() {}

  /**
   * Takes the directory that holds the kernel's program and gets the ratios, then {@code --quick}.
   */
  public static void main(String[] arguments)
      throws RunnerException, IOException, InterruptedException {
    Path directory = Path.of(arguments[0]);
    Effort effort = arguments.length > 1 ? Effort.QUICK : Effort.FULL;
    Map<String, Cost> kernel = Measurements.kernel(directory.resolve("kernel"), effort);
    Map<String, Cost> jline = Measurements.jmh(JLineBenchmark.class, ".*", effort);
    Map<String, Cost> ours = new HashMap<>(Measurements.jmh(IoctlBenchmark.class, ".*", effort));
    Measurements.jmh(DataBenchmark.class, ".*", effort)
        .forEach((name, cost) -> ours.put(name.split(" ")[0], cost));
    Files.writeString(directory.resolve("ratios.json"), compare(ours, kernel, jline));
    print(
        "%nJLine's output is into a ByteArrayOutputStream; into a buffer with no lock, %s%n",
        rate("outputUnlocked", jline));
    print(
        "memcpy %s; one raw keystroke, received and read, %s%n",
        rate("memcpy", ours), rate("keystroke", ours));

    printPair(Measurements.jmh(PairBenchmark.class, ".*", effort), kernel);
    printLineages(
        Measurements.jmh(
            DataBenchmark.class,
            "raw|cooked|output",
            effort.halved(),
            OTHER_LINEAGES.toArray(String[]::new)));
    Map<String, Cost> scaling = Measurements.jmh(ScalingBenchmark.class, ".*", effort);
    print(
        "%nten times the erase-heavy input takes %.1f times the time%n",
        cost("erase 4000", scaling).nanos() / cost("erase 400", scaling).nanos());
    print(
        "bytes per idle terminal, %,d of them in a %d MB heap:%n",
        Footprint.TERMINALS, Runtime.getRuntime().maxMemory() >> 20);
    Stream.concat(Stream.of("linux"), OTHER_LINEAGES.stream())
        .forEach(profile -> print("  %s %d", profile, Footprint.ofTerminal(profile)));
    print("  (JLine %d)%n", Footprint.ofJLine());
  }

  /** Prints the main table, and returns its ratios as JSON. */
  private static String compare(
      Map<String, Cost> ours, Map<String, Cost> kernel, Map<String, Cost> jline) {
    StringJoiner json = new StringJoiner(",\n", "{\n", "\n}\n");
    print(
        "%n%-8s %12s %12s %12s %9s %9s %10s%n",
        "workload", "ttycompat", "kernel", "JLine", "x kernel", "x JLine", "allocated");
    for (String name : WORKLOADS) {
      Cost cost = cost(name, ours);
      double overKernel = cost(name, kernel).nanos() / cost.nanos();
      double overJLine = cost(name, jline).nanos() / cost.nanos();
      print(
          "%-8s %12s %12s %12s %9.1f %9.1f %8.0f B%n",
          name,
          rate(name, ours),
          rate(name, kernel),
          rate(name, jline),
          overKernel,
          overJLine,
          cost.allocated());
      json.add(
          String.format(
              Locale.ROOT,
              "  \"%s\": {\"kernel\": %.2f, \"jline\": %.2f}",
              name,
              overKernel,
              overJLine));
    }
    return json.toString();
  }

  /** The kernel's raw input is a write on a master, so it serves for that direction too. */
  private static void printPair(Map<String, Cost> ours, Map<String, Cost> kernel) {
    print("%n%-8s %12s %12s %9s %10s%n", "pair", "ttycompat", "kernel", "x kernel", "allocated");
    for (String name : List.of("toSlave", "toMaster")) {
      String inKernel = name.equals("toSlave") ? "raw" : name;
      print(
          "%-8s %12s %12s %9.1f %8.0f B%n",
          name,
          rate(name, ours),
          rate(inKernel, kernel),
          cost(inKernel, kernel).nanos() / cost(name, ours).nanos(),
          cost(name, ours).allocated());
    }
    print("bytes per idle pair, with both sides open: %d%n", Footprint.ofPair());
  }

  private static void printLineages(Map<String, Cost> costs) {
    print("%n%-8s %12s %12s %12s %10s%n", "lineage", "raw", "cooked", "output", "allocated");
    for (String profile : OTHER_LINEAGES) {
      List<String> names =
          Stream.of("raw ", "cooked ", "output ").map(workload -> workload + profile).toList();
      print("%-8s", profile);
      names.forEach(name -> print(" %12s", rate(name, costs)));
      print(
          " %8.0f B%n",
          names.stream().mapToDouble(name -> cost(name, costs).allocated()).max().orElseThrow());
    }
  }

  private static String rate(String name, Map<String, Cost> costs) {
    Integer bytes = BYTES.get(name.split(" ")[0]);
    double nanos = cost(name, costs).nanos();
    return String.format(
        Locale.ROOT,
        bytes == null ? "%.0f ns" : "%.1f MB/s",
        bytes == null ? nanos : 1000 * bytes / nanos);
  }

  private static Cost cost(String name, Map<String, Cost> costs) {
    return Objects.requireNonNull(costs.get(name), name);
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
