package ribbit.cli.command;

import java.nio.file.Path;
import ribbit.api.Source;
import ribbit.api.ir.Datum;
import ribbit.cli.pipeline.UsageException;
import ribbit.cli.pipeline.UserFiles;
import ribbit.frontend.source.SourceFile;

/**
 * The program of {@code ribbit repl}. The build compiles src/main/scheme/repl.scm to the same end.
 */
final class ReplProgram {
  private static final String NAME = "repl";

  private ReplProgram() {}

  /** Refuses a file that is not there to load, before anything starts. */
  static void checkFile(String file) {
    if (file.equals("-")) {
      throw new UsageException("`repl` reads standard input anyway, so it needs no `-`");
    }
    if (!UserFiles.path(file).toFile().exists()) {
      UserFiles.read(file);
    }
  }

  /** Returns the first word of the command line, by which the prepared REPL knows its file. */
  static String nameFor(String file) {
    return file == null ? NAME : file.equals(NAME) ? "./" + file : file;
  }

  /** Returns a REPL that first loads a file, unless that is null. */
  static SourceFile loading(String file) {
    Datum name = file == null ? null : new Datum.Text(file);
    String text =
        name == null
            ? "(repl)"
            : "(cond-expand (r7rs (repl %s)) (else (load %s) (repl)))".formatted(name, name);
    return new SourceFile(new Source(NAME, text), Path.of(NAME));
  }
}
