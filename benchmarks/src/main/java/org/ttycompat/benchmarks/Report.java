package org.ttycompat.benchmarks;

import static org.ttycompat.benchmarks.Workload.COOKED;
import static org.ttycompat.benchmarks.Workload.GET;
import static org.ttycompat.benchmarks.Workload.LISTING;
import static org.ttycompat.benchmarks.Workload.MIXED;
import static org.ttycompat.benchmarks.Workload.NEW_STATE;
import static org.ttycompat.benchmarks.Workload.ONE_BYTE;
import static org.ttycompat.benchmarks.Workload.OUTPUT;
import static org.ttycompat.benchmarks.Workload.PROMPT;
import static org.ttycompat.benchmarks.Workload.RAW;
import static org.ttycompat.benchmarks.Workload.SET;
import static org.ttycompat.benchmarks.Workload.TO_MASTER;
import static org.ttycompat.benchmarks.Workload.TO_SLAVE;
import static org.ttycompat.benchmarks.Workload.rounded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.openjdk.jmh.runner.RunnerException;
import org.ttycompat.benchmarks.Measurements.Cost;
import org.ttycompat.benchmarks.Measurements.Effort;

/**
 * Measures everything, prints the tables of {@code docs/performance.md} under that page's headings,
 * and writes {@code ratios.json}.
 */
public final class Report {
  private static final List<Workload> EVERYDAY =
      List.of(MIXED, LISTING, PROMPT, NEW_STATE, ONE_BYTE);
  private static final List<Workload> BEST_CASE = List.of(GET, SET, RAW, COOKED, OUTPUT);
  private static final List<Workload> PAIR = List.of(TO_SLAVE, TO_MASTER);
  private static final List<Workload> OF_LINEAGES = List.of(MIXED, LISTING, RAW, COOKED, OUTPUT);
  private static final String[] OTHER_LINEAGES = {
    "v7", "bsd43", "sysv", "macos", "freebsd", "aix", "illumos"
  };

  private final Map<String, Cost> ours = new HashMap<>();
  private final Map<String, Cost> kernel;
  private final Map<String, Cost> jline;

  private Report(Path directory, Effort effort)
      throws RunnerException, IOException, InterruptedException {
    Texts.saveIn(directory);
    kernel = new HashMap<>(Measurements.kernel(directory.resolve("kernel"), effort));
    // The kernel's raw input is a write on a master, so it serves for that direction of a pair too.
    kernel.put(TO_SLAVE.name(), cost(RAW.name(), kernel));
    for (Class<?> benchmark :
        List.of(
            TextBenchmark.class,
            IoctlBenchmark.class,
            StreamBenchmark.class,
            DataBenchmark.class,
            PairBenchmark.class)) {
      Measurements.jmh(benchmark, ".*", effort)
          .forEach((name, cost) -> ours.put(name.replace(" linux", ""), cost));
    }
    Effort less = effort.reduced();
    jline = Measurements.jmh(JLineBenchmark.class, ".*", effort);
    ours.putAll(Measurements.jmh(TextBenchmark.class, ".*", less, OTHER_LINEAGES));
    ours.putAll(Measurements.jmh(DataBenchmark.class, "raw|cooked|output", less, OTHER_LINEAGES));
    ours.putAll(Measurements.jmh(ScalingBenchmark.class, ".*", less));
  }

  /**
   * Takes the directory that holds the kernel's program and gets the ratios, then {@code --quick}.
   */
  public static void main(String[] arguments)
      throws RunnerException, IOException, InterruptedException {
    Path directory = Path.of(arguments[0]);
    Report report = new Report(directory, arguments.length > 1 ? Effort.QUICK : Effort.FULL);
    Files.writeString(directory.resolve("ratios.json"), report.ratios());
    print(
        "These figures are from %d cores, with %s %s and Java %s.%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.version"),
        System.getProperty("java.version"));
    report.printBesideKernel("Everyday work", EVERYDAY);
    report.printBestCase();
    report.printBesideKernel("Pseudo-terminal pairs", PAIR);
    report.printLineages();
    report.printMemoryAndScaling();
  }

  private String ratios() {
    StringJoiner json = new StringJoiner(",\n", "{\n", "\n}\n");
    for (List<Workload> table : List.of(EVERYDAY, BEST_CASE, PAIR)) {
      for (Workload workload : table) {
        String ratios = format("\"kernel\": %.2f", timesAsFast(workload, kernel));
        if (jline.containsKey(workload.name())) {
          ratios += format(", \"jline\": %.2f", timesAsFast(workload, jline));
        }
        json.add(format("  \"%s\": {%s}", workload.name(), ratios));
      }
    }
    return json.toString();
  }

  private void printBesideKernel(String title, List<Workload> workloads) {
    printHead(title, "workload", "work", "ttycompat", "kernel", "times the kernel", "allocated");
    for (Workload workload : workloads) {
      printRow(
          code(workload.name()),
          workload.work(),
          figure(workload, ours),
          figure(workload, kernel),
          rounded(timesAsFast(workload, kernel)),
          format("%.0f B", cost(workload.name(), ours).allocated()));
    }
  }

  private void printBestCase() {
    printHead(
        "The best case",
        "workload",
        "work",
        "ttycompat",
        "kernel",
        "JLine",
        "times the kernel",
        "times JLine",
        "allocated");
    for (Workload workload : BEST_CASE) {
      printRow(
          code(workload.name()),
          workload.work(),
          figure(workload, ours),
          figure(workload, kernel),
          figure(workload, jline),
          rounded(timesAsFast(workload, kernel)),
          rounded(timesAsFast(workload, jline)),
          format("%.0f B", cost(workload.name(), ours).allocated()));
    }
    print(
        "%nOne raw keystroke, received and read, takes %.0f ns. A 4 KB `System.arraycopy` runs at %s.%n",
        nanos("keystroke", ours), RAW.figure(nanos("memcpy", ours)));
    double unlocked = nanos("outputUnlocked", jline);
    print(
        "Into a buffer without a lock, JLine's `output` is %s, and ttycompat is %s times as fast.%n",
        OUTPUT.figure(unlocked), rounded(unlocked / nanos(OUTPUT.name(), ours)));
  }

  private void printLineages() {
    List<String> head = new ArrayList<>(List.of("profile"));
    OF_LINEAGES.forEach(workload -> head.add(code(workload.name()) + ", MB/s"));
    Collections.addAll(head, "most allocated", "bytes when idle");
    printHead("The other lineages", head.toArray(String[]::new));
    for (String profile : OTHER_LINEAGES) {
      List<String> row = new ArrayList<>(List.of(code(profile)));
      double allocated = 0;
      for (Workload workload : OF_LINEAGES) {
        Cost cost = cost(workload.name() + " " + profile, ours);
        row.add(rounded(workload.megabytesPerSecond(cost.nanos())));
        allocated = Math.max(allocated, cost.allocated());
      }
      row.add(format("%.0f B", allocated));
      row.add(format("%,d", Footprint.ofTerminal(profile)));
      printRow(row.toArray(String[]::new));
    }
  }

  private void printMemoryAndScaling() {
    printHead("Memory and scaling", "what", "figure");
    printRow("An idle `linux` terminal", format("%,d bytes", Footprint.ofTerminal("linux")));
    printRow("An idle pair, with both sides open", format("%,d bytes", Footprint.ofPair()));
    printRow("An idle JLine terminal", format("%,d bytes", Footprint.ofJLine()));
    printRow(
        "A line of 4,000 keys typed and then erased key by key, against one of 400",
        format("%.1f times as long", nanos("erase 4000", ours) / nanos("erase 400", ours)));
  }

  private double timesAsFast(Workload workload, Map<String, Cost> rival) {
    return nanos(workload.name(), rival) / nanos(workload.name(), ours);
  }

  private static String figure(Workload workload, Map<String, Cost> costs) {
    return workload.figure(nanos(workload.name(), costs));
  }

  private static double nanos(String name, Map<String, Cost> costs) {
    return cost(name, costs).nanos();
  }

  private static Cost cost(String name, Map<String, Cost> costs) {
    return Objects.requireNonNull(costs.get(name), name);
  }

  private static void printHead(String title, String... columns) {
    print("%n## %s%n%n", title);
    printRow(columns);
    print("|%s%n", " --- |".repeat(columns.length));
  }

  private static void printRow(String... cells) {
    print("| %s |%n", String.join(" | ", cells));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static void print(String format, Object... values) {
    System.out.print(format(format, values));
  }
}
