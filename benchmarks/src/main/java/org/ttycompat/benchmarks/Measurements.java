package org.ttycompat.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH and the kernel's program. */
final class Measurements {
  private static final int ITERATIONS = 5;

  private Measurements() {}

  /**
   * One operation.
   *
   * @param nanos its time in the median iteration
   * @param allocated the bytes that it allocates
   */
  record Cost(double nanos, double allocated) {}

  /**
   * How long to measure.
   *
   * @param millis the time of each fork's warm-up, and again of its measurement
   * @param forks the JVMs, each of which compiles the code its own way
   */
  record Effort(int millis, int forks) {
    static final Effort QUICK = new Effort(600, 1);
    static final Effort FULL = new Effort(2000, 3);

    /** For the many rows that are compared with no rival. */
    Effort reduced() {
      return new Effort(millis / 2, Math.min(forks, 2));
    }
  }

  /** The costs by method name, followed by the parameter if the benchmark has one. */
  static Map<String, Cost> jmh(
      Class<?> benchmark, String methods, Effort effort, String... profiles)
      throws RunnerException {
    System.err.println("measuring " + benchmark.getSimpleName() + " " + methods);
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(benchmark.getName() + "\\.(" + methods + ")$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(effort.forks)
        .warmupIterations(ITERATIONS)
        .warmupTime(TimeValue.milliseconds(effort.millis / ITERATIONS))
        .measurementIterations(ITERATIONS)
        .measurementTime(TimeValue.milliseconds(effort.millis / ITERATIONS))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    if (profiles.length > 0) {
      options.param("profile", profiles);
    }
    Map<String, Cost> costs = new HashMap<>();
    for (RunResult run : new Runner(options.build()).run()) {
      StringJoiner name = new StringJoiner(" ").add(run.getPrimaryResult().getLabel());
      run.getParams().getParamsKeys().forEach(key -> name.add(run.getParams().getParam(key)));
      double allocated =
          Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
      costs.put(
          name.toString(),
          new Cost(run.getPrimaryResult().getStatistics().getPercentile(50), allocated));
    }
    return costs;
  }

  /** The better of two runs: a pty hands work to another core, which is slow to wake when idle. */
  static Map<String, Cost> kernel(Path program, Effort effort)
      throws IOException, InterruptedException {
    System.err.println("measuring the kernel");
    Map<String, Cost> costs = new HashMap<>(run(program, effort.millis));
    List<Thread> spinners =
        Stream.generate(() -> new Thread(Measurements::spin))
            .limit(Runtime.getRuntime().availableProcessors() - 1)
            .toList();
    spinners.forEach(Thread::start);
    try {
      run(program, effort.millis)
          .forEach(
              (name, cost) ->
                  costs.merge(name, cost, (idle, busy) -> idle.nanos < busy.nanos ? idle : busy));
    } finally {
      spinners.forEach(Thread::interrupt);
    }
    return costs;
  }

  private static void spin() {
    while (!Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
  }

  private static Map<String, Cost> run(Path program, int millis)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(program.toAbsolutePath().toString(), Integer.toString(millis))
            .directory(program.toAbsolutePath().resolveSibling(".").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
    Work.expect(0, process.waitFor());
    return output
        .lines()
        .map(line -> line.split(" "))
        .collect(
            Collectors.toMap(
                words -> words[0], words -> new Cost(Double.parseDouble(words[1]), 0)));
  }
}
