package ribbit.cli.pipeline;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import ribbit.api.CompileException;
import ribbit.frontend.source.SourceFile;

/** Finds and reads the files that the user names, with a diagnostic where that fails. */
public final class UserFiles {
  private UserFiles() {}

  /** Reads a file that the command line names. */
  public static SourceFile read(String name) {
    return read(path(name));
  }

  public static SourceFile read(Path name) {
    try {
      return SourceFile.read(name);
    } catch (IOException e) {
      throw new CompileException("cannot read `" + name + "`: " + SourceFile.reason(e));
    }
  }

  /** Returns the path that the command line names. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CompileException(
          "cannot use the path `"
              + name
              + "`; if it has accents, Java needs a UTF-8 locale such as LC_ALL=C.UTF-8");
    }
  }
}
