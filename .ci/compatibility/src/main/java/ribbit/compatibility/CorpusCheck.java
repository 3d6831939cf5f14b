package ribbit.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Compiles and runs a release's corpus with the Ribbit that is on the module path.
 *
 * <p>The arguments are the corpus, a folder to work in, and then each engine's flags. Every case
 * runs on every engine, and the libraries and levels take turns. The compiler stays in this
 * process, since starting it for each case would take several times as long.
 */
public final class CorpusCheck {
  private static final int PATIENCE_SECONDS = 120;

  /** The folders whose programs the tiny library can run. */
  private static final Set<String> TINY = Set.of("essential", "r4rs", "macros", "compiled");

  /** The default library, the checked one by name, and last the tiny one. */
  private static final List<String> LIBRARIES = List.of("", " -l r4rs/tc", " -l r4rs");

  /** For an engine whose flags name no level. */
  private static final List<String> LEVELS = List.of("-Os", "-O0", "-Oz -f= optimize/effort 0");

  private CorpusCheck() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    List<Path> cases = casesIn(Path.of(arguments[0]));
    List<String> engines = List.of(arguments).subList(2, arguments.length);
    List<Callable<Optional<String>>> runs = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      for (int j = 0; j < engines.size(); j++) {
        Path source = cases.get(i);
        String flags = flags(source, engines.get(j), i + j);
        Path folder = Files.createTempDirectory(Path.of(arguments[1]), "case");
        runs.add(() -> failure(source, flags, folder).map(why -> describe(source, flags, why)));
      }
    }
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<Future<Optional<String>>> results = pool.invokeAll(runs);
    pool.shutdown();
    List<String> failures = new ArrayList<>();
    for (Future<Optional<String>> result : results) {
      result.get().ifPresent(failures::add);
    }
    failures.forEach(System.err::println);
    System.out.printf(
        "corpus: %d programs on %d engines, %d failures%n",
        cases.size(), engines.size(), failures.size());
    System.exit(!runs.isEmpty() && failures.isEmpty() ? 0 : 1);
  }

  private static List<Path> casesIn(Path corpus) throws IOException {
    try (Stream<Path> files = Files.walk(corpus)) {
      return files
          .filter(file -> file.toString().endsWith(".scm") && Files.exists(sibling(file, ".out")))
          .sorted()
          .toList();
    }
  }

  private static Path sibling(Path source, String extension) {
    return Path.of(source.toString().replaceFirst("\\.scm$", extension));
  }

  private static String flags(Path source, String engine, int turn) {
    boolean mayBeTiny = TINY.contains(source.getParent().getFileName().toString());
    int libraries = LIBRARIES.size() - (mayBeTiny ? 0 : 1);
    String level = " " + LEVELS.get(turn / libraries % LEVELS.size());
    return engine + LIBRARIES.get(turn % libraries) + (engine.contains(" -O") ? "" : level);
  }

  private static String describe(Path source, String flags, String why) {
    return source.getParent().getFileName() + "/" + source.getFileName() + " " + flags + ": " + why;
  }

  private static Optional<String> failure(Path source, String flags, Path folder)
      throws IOException, InterruptedException {
    Path program = folder.resolve("program");
    List<String> words = new ArrayList<>(List.of(source.toString(), "-x", program.toString()));
    words.addAll(List.of(flags.split(" ")));
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    ToolProvider ribbit = ToolProvider.findFirst("ribbit").orElseThrow();
    if (ribbit.run(writer, writer, words.toArray(String[]::new)) != 0) {
      return Optional.of("it does not compile\n" + messages.toString().strip());
    }

    Path input = sibling(source, ".in");
    Path printed = folder.resolve(".printed");
    Process process =
        start(
            new ProcessBuilder(program.toString())
                .directory(folder.toFile())
                .redirectInput((Files.exists(input) ? input : Path.of("/dev/null")).toFile())
                .redirectOutput(printed.toFile())
                .redirectErrorStream(true));
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      return Optional.of("it does not end within " + PATIENCE_SECONDS + " seconds");
    }
    int status = process.exitValue();
    return difference(sibling(source, ".out"), printed)
        .or(() -> status == 0 ? Optional.empty() : Optional.of("it ends with status " + status));
  }

  /** Another thread's child can briefly hold the descriptor that wrote the program. */
  private static Process start(ProcessBuilder builder) throws IOException, InterruptedException {
    for (int triesLeft = 100; triesLeft > 0; triesLeft--) {
      try {
        return builder.start();
      } catch (IOException perhapsBusy) {
        Thread.sleep(10);
      }
    }
    return builder.start();
  }

  /** ISO 8859-1 reads any bytes, and keeps them distinct. */
  private static Optional<String> difference(Path expected, Path printed) throws IOException {
    String[] wanted = Files.readString(expected, ISO_8859_1).split("\n", -1);
    String[] got = Files.readString(printed, ISO_8859_1).split("\n", -1);
    int line = Arrays.mismatch(wanted, got);
    return line < 0
        ? Optional.empty()
        : Optional.of(
            "line %d should be %s, but is %s"
                .formatted(line + 1, quote(wanted, line), quote(got, line)));
  }

  private static String quote(String[] lines, int line) {
    return line < lines.length ? "`" + lines[line] + "`" : "absent";
  }
}
