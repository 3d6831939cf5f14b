package ribbit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ribbit.api.CompileException;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.direct.Surroundings;
import ribbit.cli.pipeline.Pipeline;
import ribbit.cli.pipeline.Settings;
import ribbit.cli.pipeline.UsageException;
import ribbit.cli.pipeline.UserFiles;
import ribbit.cli.target.Hosts;
import ribbit.frontend.source.SourceFile;

/** Carries out one command line. */
public final class Commands {
  private static final int INPUT_ERROR = 1;
  private static final int USAGE_ERROR = 2;

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean isWatched;

  /** The streams for a program that is run, if they are not the process's own. */
  private final Optional<Surroundings.Console> console;

  /** Uses streams that no person is watching. */
  public Commands(InputStream in, PrintStream out, PrintStream err) {
    this(in, out, err, true);
  }

  /** Uses the process's own streams, and shows progress if standard error is a terminal. */
  public static Commands ofProcess() {
    return new Commands(
        System.in,
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        false);
  }

  private Commands(InputStream in, PrintStream out, PrintStream err, boolean isRedirected) {
    this.isWatched = !isRedirected && ProgressLine.isWatched();
    this.console =
        isRedirected ? Optional.of(new Surroundings.Console(out, err)) : Optional.empty();
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Returns the exit status. */
  public int execute(List<String> arguments) {
    try {
      int status = dispatch(CommandLine.parse(arguments));
      if (out.checkError()) {
        throw new CompileException("cannot write to standard output");
      }
      return status;
    } catch (UsageException e) {
      err.println("ribbit: " + e.getMessage());
      return USAGE_ERROR;
    } catch (CompileException e) {
      e.diagnostics().forEach(err::println);
      return INPUT_ERROR;
    } catch (RuntimeException e) {
      err.println("ribbit: internal error, which is not your mistake: " + e);
      return INPUT_ERROR;
    }
  }

  private int dispatch(CommandLine line) {
    line.options.usualClassPath = ClassPathOption.ofEnvironment();
    switch (line.command) {
      case HELP -> out.print(resource("help.txt"));
      case VERSION -> out.println("ribbit " + version().orElse("(unpackaged)"));
      case HOSTS -> HostList.print(Hosts.load(), out, err);
      case CHECK_HOST -> {
        return new HostCheck(line, out).run(resource("conformance.txt"));
      }
      case COMPILE -> compile(line);
      case RUN, REPL -> {
        return run(line);
      }
    }
    return 0;
  }

  private static Optional<String> version() {
    Module module = Commands.class.getModule();
    return module.isNamed()
        ? module.getDescriptor().rawVersion()
        : Optional.ofNullable(Commands.class.getPackage().getImplementationVersion());
  }

  private void compile(CommandLine line) {
    line.options.outputFolder = Outputs.folderOf(line);
    if (line.options.target == null && line.options.template == null && line.output != null) {
      Hosts.load().checkExtension(line.output);
    }
    Settings settings =
        Settings.of(line.options, line.output != null ? line.output : line.executable);
    SourceFile input = read(line.input);
    Outputs outputs = line.options.emit == null ? new Outputs(line, settings) : null;
    Pipeline.Result result = compile(line, input, settings);
    result.warnings().forEach(err::println);
    if (outputs == null) {
      out.print(result.listing());
      return;
    }
    int size = outputs.write(result, out);
    if (line.sizeReport) {
      (outputs.usesStandardOutput() ? err : out).print(SizeReport.of(result.artifact(), size));
    }
    if (line.verbose) {
      err.println(
          "ribbit: "
              + outputs.summary()
              + ", for "
              + settings.summary()
              + result.artifact().details());
    }
  }

  private Pipeline.Result compile(CommandLine line, SourceFile input, Settings settings) {
    try (ProgressLine progress = new ProgressLine(err)) {
      if (isWatched) {
        line.options.progress = progress;
      }
      return Pipeline.run(input, settings);
    }
  }

  private int run(CommandLine line) {
    boolean isRepl = line.command == CommandLine.Command.REPL;
    Optional<HostProvider> portable = Hosts.load().inProcess();
    if (line.options.target == null && line.options.template == null) {
      line.options.target = portable.map(HostProvider::name).orElse(null);
    }
    if (isRepl && line.input != null) {
      ReplProgram.checkFile(line.input);
    }
    List<String> commandLine =
        new ArrayList<>(List.of(isRepl ? ReplProgram.nameFor(line.input) : line.input));
    commandLine.addAll(line.programArguments);
    if (isRepl && !line.changesCode && portable.isPresent()) {
      Optional<byte[]> prepared = preparedRepl(portable.get());
      if (prepared.isPresent()) {
        return portable
            .get()
            .codeGenerator()
            .flatMap(CodeGenerator::inProcess)
            .orElseThrow()
            .run(prepared.get(), commandLine, surroundings(line));
      }
    }

    line.options.isForRunning = !isRepl;
    line.options.isInteractive = isRepl;
    Settings settings = Settings.of(line.options, null);
    SourceFile input = isRepl ? ReplProgram.loading(line.input) : read(line.input);
    Pipeline.Result result = compile(line, input, settings);
    result.warnings().forEach(err::println);
    Optional<CodeGenerator.InProcess> runner =
        settings.generator().flatMap(CodeGenerator::inProcess);
    return runner.isPresent()
        ? runner.get().run(result.artifact().source(), commandLine, surroundings(line))
        : Runner.run(
            Outputs.link(settings.host(), result.artifact()), line.programArguments, console, err);
  }

  private Surroundings surroundings(CommandLine line) {
    return new Surroundings(line.options.checkedClassPath(), console);
  }

  /** Returns the REPL that the build compiled for a host, if it did. */
  private static Optional<byte[]> preparedRepl(HostProvider host) {
    try (InputStream prepared = Commands.class.getResourceAsStream("repl." + host.name())) {
      return prepared == null ? Optional.empty() : Optional.of(prepared.readAllBytes());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private SourceFile read(String name) {
    if (!name.equals("-")) {
      return UserFiles.read(name);
    }
    try {
      return SourceFile.read("standard input", Path.of("-"), in);
    } catch (IOException e) {
      throw new CompileException("cannot read standard input: " + SourceFile.reason(e));
    }
  }

  private static String resource(String name) {
    return Source.fromStream(name, Commands.class.getResourceAsStream(name)).text();
  }
}
