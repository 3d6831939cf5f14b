package ribbit.cli.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import ribbit.cli.pipeline.UsageException;
import ribbit.cli.pipeline.UserFiles;

/** Reads a class path as {@code java} does: {@code lib/*} is the jars in a folder. */
final class ClassPathOption {
  private ClassPathOption() {}

  static List<Path> parse(String text) {
    List<Path> entries = new ArrayList<>();
    for (String entry : text.split(File.pathSeparator, -1)) {
      boolean isWildcard = entry.equals("*") || entry.endsWith("/*");
      String name = isWildcard ? entry.substring(0, entry.length() - 1) : entry;
      Path path = UserFiles.path(name.isEmpty() ? "." : name);
      entries.addAll(isWildcard && Files.isDirectory(path) ? jarsIn(path) : List.of(path));
    }
    return entries;
  }

  /** The variable is there for other programs too, so what is wrong in it is passed over. */
  static List<Path> ofEnvironment() {
    String text = System.getenv("CLASSPATH");
    return text == null || text.isEmpty()
        ? List.of()
        : parse(text).stream().filter(Files::exists).toList();
  }

  private static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UsageException("cannot read the folder `" + folder + "` of the class path");
    }
  }
}
