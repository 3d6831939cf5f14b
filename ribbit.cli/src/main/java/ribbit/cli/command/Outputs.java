package ribbit.cli.command;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ribbit.api.HostProvider;
import ribbit.cli.pipeline.Artifact;
import ribbit.cli.pipeline.Pipeline;
import ribbit.cli.pipeline.Settings;
import ribbit.cli.pipeline.UsageException;
import ribbit.cli.pipeline.UserFiles;

/** The files that a compilation writes. Each is written whole or not at all. */
final class Outputs {
  private final HostProvider host;
  private final String extension;
  private final String source;
  private final String executable;

  /** What to write if the command line names no output: a path with no extension. */
  private final String stem;

  private final List<String> written = new ArrayList<>();

  Outputs(CommandLine line, Settings settings) {
    this.host = settings.host();
    this.extension = settings.extension();
    this.source = line.output;
    this.executable = line.executable;
    this.stem = source == null && executable == null ? stemOf(line.input) : null;
    if (source != null
        && executable != null
        && (isSame(source, executable)
            || (OutputFile.isStandardOutput(source) && OutputFile.isStandardOutput(executable)))) {
      throw new UsageException("`-o` and `-x` both name `" + source + "`");
    }
  }

  /** Returns the folder that a command line writes to, or null if there are two. */
  static Path folderOf(CommandLine line) {
    Stream<String> names =
        line.output == null && line.executable == null
            ? Stream.of(line.input)
            : Stream.of(line.output, line.executable);
    List<Path> folders =
        names
            .filter(Objects::nonNull)
            .map(
                name ->
                    UserFiles.path(OutputFile.isStandardOutput(name) ? "-" : name)
                        .toAbsolutePath()
                        .resolveSibling(""))
            .distinct()
            .toList();
    return folders.size() == 1 ? folders.get(0) : null;
  }

  private static String stemOf(String input) {
    if (input.equals("-")) {
      throw new UsageException("a program from standard input needs `-o` or `-x`");
    }
    String name = UserFiles.path(input).getFileName().toString();
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? input : input.substring(0, input.length() - name.length() + dot);
  }

  static byte[] link(HostProvider host, Artifact artifact) {
    return artifact
        .executable()
        .orElseThrow(
            () ->
                new UsageException(
                    "the target `"
                        + host.name()
                        + "` cannot make an executable of this; use `-o`"));
  }

  boolean usesStandardOutput() {
    return Stream.of(source, executable)
        .filter(Objects::nonNull)
        .anyMatch(OutputFile::isStandardOutput);
  }

  String summary() {
    return "wrote " + String.join(" and ", written);
  }

  /** Writes the outputs, and returns the size of the executable, or failing that of the source. */
  int write(Pipeline.Result result, PrintStream out) {
    byte[] text = result.artifact().source();
    List<OutputFile> files = new ArrayList<>();
    if (source != null) {
      files.add(new OutputFile(source, text, false));
    }
    if (executable != null) {
      files.add(new OutputFile(executable, link(host, result.artifact()), true));
    }
    if (stem != null) {
      files.add(
          result
              .artifact()
              .executable()
              .map(bytes -> new OutputFile(stem, bytes, true))
              .orElse(new OutputFile(stem + extension, text, false)));
    }
    for (OutputFile file : files) {
      for (String input : result.inputs()) {
        if (isSame(file.name, input) && Files.isRegularFile(UserFiles.path(input))) {
          throw new UsageException(
              "the output `"
                  + file.name
                  + "` would replace an input; choose another with `-o` or `-x`");
        }
      }
      written.add(file.name + " (" + file.bytes.length + " bytes)");
    }
    try {
      files.forEach(OutputFile::prepare);
      // A stream can still fail, and then no file should have been replaced.
      files.stream()
          .sorted(Comparator.comparing(OutputFile::hasDraft))
          .forEach(file -> file.commit(out));
    } finally {
      files.forEach(OutputFile::discard);
    }
    return files.get(files.size() - 1).bytes.length;
  }

  private static boolean isSame(String first, String second) {
    try {
      return Files.isSameFile(
          UserFiles.path(first).toAbsolutePath().normalize(),
          UserFiles.path(second).toAbsolutePath().normalize());
    } catch (IOException absent) {
      return false;
    }
  }
}
