package ribbit.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import ribbit.api.CompileException;
import ribbit.api.Source;
import ribbit.cli.pipeline.Options;
import ribbit.cli.pipeline.Pipeline;
import ribbit.cli.pipeline.Settings;
import ribbit.cli.pipeline.UsageException;
import ribbit.cli.pipeline.UserFiles;
import ribbit.frontend.source.SourceFile;

/**
 * The compiler, for use from Java. It is immutable: each setting gives a new compiler. It may be
 * used from several threads at once, and never prints, exits or writes a file.
 *
 * <pre>{@code
 * Compilation result = Ribbit.compiler().target("js").minified().compile("hi.scm", "(display 1)");
 * result.diagnostics().forEach(System.err::println);
 * byte[] script = result.output().orElseThrow();
 * }</pre>
 */
public final class Ribbit {
  /** What the optimiser aims for. */
  public enum Goal {
    /** {@code -O0}. */
    NONE,
    /** {@code -Os}, the default. */
    SMALL,
    /** {@code -Oz}. */
    SMALLEST,
    /** {@code -O2}. */
    FAST
  }

  private final Consumer<Options> choices;

  private Ribbit(Consumer<Options> choices) {
    this.choices = choices;
  }

  /** Returns a compiler with the command line's defaults. */
  public static Ribbit compiler() {
    return new Ribbit(options -> {});
  }

  private Ribbit with(Consumer<Options> choice, Object... required) {
    for (Object argument : required) {
      Objects.requireNonNull(argument);
    }
    return new Ribbit(choices.andThen(choice));
  }

  /** Chooses the host, as {@code -t} does. */
  public Ribbit target(String host) {
    return with(options -> options.target = host, host);
  }

  /** Adds a library by name, or a file to put before the program, as {@code -l} does. */
  public Ribbit library(String nameOrFile) {
    return with(options -> options.libraries.add(nameOrFile), nameOrFile);
  }

  /** Adds a folder in which {@code import} looks for libraries, as {@code -I} does. */
  public Ribbit libraryPath(Path folder) {
    return with(options -> options.folders.add(folder.toString()), folder);
  }

  /**
   * Adds a jar or a folder of classes that a program for the JVM may use, as {@code -cp} does. The
   * jar that is made looks for a relative one from its own folder.
   */
  public Ribbit classPath(Path entry) {
    return with(options -> options.classPath.add(entry), entry);
  }

  /** Chooses what the optimiser aims for. */
  public Ribbit optimize(Goal goal) {
    return with(options -> options.level = Options.Level.valueOf(goal.name()), goal);
  }

  /** Turns a feature on, as {@code -f+} does. */
  public Ribbit enable(String feature) {
    return set(feature, "");
  }

  /** Turns a feature off, as {@code -f-} does. */
  public Ribbit disable(String feature) {
    return with(options -> options.disable(feature), feature);
  }

  /** Gives a feature a value, as {@code -f=} does. */
  public Ribbit set(String feature, String value) {
    return with(options -> options.enable(feature, value), feature, value);
  }

  /** Minifies the host's source, as {@code -m} does. */
  public Ribbit minified() {
    return with(options -> options.minify = true);
  }

  /** Makes run-time errors name the file and line, as {@code -g} does. */
  public Ribbit withSourceLines() {
    return with(options -> options.sourceLines = true);
  }

  /**
   * Caps the program's memory, as {@code --heap} does.
   *
   * @throws IllegalArgumentException if that is less than a megabyte
   */
  public Ribbit heap(long bytes) {
    if (bytes < Options.LEAST_HEAP) {
      throw new IllegalArgumentException("a heap of " + bytes + " bytes is less than a megabyte");
    }
    return with(options -> options.heap = bytes);
  }

  /**
   * Compiles text. Its includes are relative to the working folder.
   *
   * @param name what diagnostics call the program
   * @param text the program
   */
  public Compilation compile(String name, String text) {
    SourceFile file = new SourceFile(new Source(Objects.requireNonNull(name), text), Path.of("-"));
    return compile(() -> file);
  }

  /** Compiles a file. If it cannot be read, a diagnostic says so. */
  public Compilation compile(Path file) {
    Objects.requireNonNull(file);
    return compile(() -> UserFiles.read(file));
  }

  private Compilation compile(Supplier<SourceFile> input) {
    Options options = new Options();
    choices.accept(options);
    try {
      Pipeline.Result result = Pipeline.run(input.get(), Settings.of(options, null));
      return new Compilation(
          result.warnings(),
          result.artifact().source(),
          result.artifact().executable().orElse(null));
    } catch (CompileException e) {
      return new Compilation(e.diagnostics(), null, null);
    } catch (UsageException e) {
      return new Compilation(new CompileException(e.getMessage()).diagnostics(), null, null);
    }
  }
}
