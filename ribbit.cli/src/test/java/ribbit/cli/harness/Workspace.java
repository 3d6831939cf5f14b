package ribbit.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import ribbit.cli.command.Commands;

/** A temporary folder in which the tests compile and run programs. */
public final class Workspace implements AutoCloseable {
  public static final Path ROOT = Path.of(System.getProperty("ribbit.root"));

  public static final Path LIBRARY = ROOT.resolve("ribbit.stdlib/src/main/resources/ribbit/stdlib");

  public final Path folder;

  public Workspace() {
    folder = io(() -> Files.createTempDirectory("ribbit test"));
  }

  /** Runs the command line in this process. */
  public static Outcome ribbit(String input, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status =
        new Commands(in, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
            .execute(arguments);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the virtual machine of js or python, with its parts in the order of their names. */
  public static String joinedTemplate(String host) {
    Path parts =
        ROOT.resolve("ribbit.host." + host + "/src/main/resources/ribbit/host/" + host + "/rvm");
    return String.join("", textsUnder(parts));
  }

  /** Returns the text of every file under a folder, in the order of their paths. */
  public static List<String> textsUnder(Path folder) {
    return io(
        () -> {
          try (Stream<Path> files = Files.walk(folder)) {
            return files
                .filter(Files::isRegularFile)
                .sorted()
                .map(file -> io(() -> Files.readString(file)))
                .toList();
          }
        });
  }

  /** Splits flags at spaces. A word that starts with @ names a file of this folder. */
  public List<String> words(String flags) {
    return Stream.of(flags.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.startsWith("@") ? file(word.substring(1)).toString() : word)
        .toList();
  }

  public Outcome ribbit(String flags) {
    return ribbit("", words(flags));
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    io(() -> Files.createDirectories(file(name).getParent()));
    return io(() -> Files.write(file(name), bytes));
  }

  /** Copies the files under a folder to a folder in this one. */
  public void copy(Path from, String name) {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(name + "/" + from.relativize(file), io(() -> Files.readAllBytes(file)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    return new String(bytes(name), UTF_8);
  }

  public byte[] bytes(String name) {
    return io(() -> Files.readAllBytes(file(name)));
  }

  /** Compiles text as program.scm, with flags that say where the output goes. */
  public Outcome translate(String source, String flags) {
    write("program.scm", source);
    return ribbit("@program.scm " + flags);
  }

  /** Compiles text into the executable called program, for x86 unless the flags say otherwise. */
  public Outcome compile(String source, String flags) {
    if (flags.contains("-t js") || flags.contains("-t python")) {
      Tools.command(flags.contains("-t js") ? "node" : "python3");
    }
    return translate(source, "-x @program -t x86 " + flags);
  }

  public Outcome run(String source, String flags, String input) {
    compile(source, flags).ok();
    return execute(input, file("program").toString());
  }

  /** Compiles text into app.jar, and runs that. */
  public Outcome runJar(String source, String flags) {
    translate(source, "-o @app.jar " + flags).ok();
    return execute("", Tools.JAVA, "-jar", "app.jar");
  }

  public List<String> entriesOf(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(file(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  public String output(String source, String flags) {
    return run(source, flags, "").ok();
  }

  public Outcome execute(String input, String... command) {
    return execute(input.getBytes(UTF_8), command);
  }

  public Outcome execute(byte[] input, String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(write(".in", input).toFile())
            .redirectOutput(file(".out").toFile())
            .redirectError(file(".err").toFile());
    int status = finish(start(builder));
    return new Outcome(status, read(".out"), read(".err"));
  }

  /** Starts a process in this folder. */
  public Process start(ProcessBuilder builder) {
    Tools.requireLinux();
    builder.directory(folder.toFile());
    builder.environment().computeIfPresent("PATH", (name, path) -> Tools.pathWithoutShims());
    for (int tries = 0; ; tries++) {
      try {
        return builder.start();
      } catch (IOException e) {
        // Another thread's child can briefly inherit the descriptor that wrote the executable.
        if (tries == 1000 || !e.getMessage().contains("error=26")) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  /** Waits for a process, long enough for anything but a hang. */
  public static int finish(Process process) {
    try {
      assertTrue(io(() -> process.waitFor(240, TimeUnit.SECONDS)), "the program hangs");
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  public static <T> T io(Callable<T> action) {
    try {
      return action.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
