package ribbit.cli.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ribbit.api.text.Spelling;
import ribbit.cli.pipeline.Options;
import ribbit.cli.pipeline.UsageException;

/** The words of a command line, sorted out. A field that is null was not given. */
final class CommandLine {
  enum Command {
    COMPILE,
    RUN,
    REPL,
    HOSTS,
    CHECK_HOST,
    HELP,
    VERSION
  }

  private static final List<String> FLAGS =
      List.of(
          "--target",
          "--output",
          "--exe",
          "--library",
          "--library-path",
          "--class-path",
          "--encoding",
          "--enable-feature",
          "--disable-feature",
          "--set-feature",
          "--rvm",
          "--minify",
          "--heap",
          "--emit",
          "--size-report",
          "--verbose",
          "--help",
          "--version",
          "-O0",
          "-Os",
          "-Oz",
          "-O2");

  final Options options = new Options();
  Command command = Command.COMPILE;
  String input;
  String output;
  String executable;
  boolean sizeReport;
  boolean verbose;

  /** Whether any option could change what a program compiles to. */
  boolean changesCode;

  List<String> programArguments = List.of();

  private final Deque<String> words;

  private CommandLine(List<String> arguments) {
    this.words = new ArrayDeque<>(arguments);
  }

  static CommandLine parse(List<String> arguments) {
    CommandLine line = new CommandLine(arguments);
    while (!line.words.isEmpty()
        && line.command != Command.HELP
        && line.command != Command.VERSION) {
      line.take(line.words.pop());
    }
    line.check();
    return line;
  }

  private void take(String word) {
    changesCode |= word.startsWith("-") && !word.matches("--|-cp|-classpath|--class-path(=.*)?");
    int equals = word.indexOf('=');
    if (word.startsWith("--") && equals > 0) {
      words.push(word.substring(equals + 1));
      int before = words.size();
      take(word.substring(0, equals));
      if (words.size() == before) {
        throw new UsageException("`" + word.substring(0, equals) + "` takes no value");
      }
      return;
    }
    if (word.startsWith("-I") && word.length() > 2) {
      options.folders.add(word.substring(2));
      return;
    }
    switch (word) {
      case "-t", "--target" -> options.target = value(word, "the name of a host");
      case "-o", "--output" -> output = value(word, "a path");
      case "-x", "--exe", "--executable" ->
          executable = words.isEmpty() && output != null ? besideOutput() : value(word, "a path");
      case "-l", "--library" -> options.libraries.add(value(word, "a library or a file"));
      case "-I", "--library-path" -> options.folders.add(value(word, "a folder"));
      case "-cp", "-classpath", "--class-path" ->
          options.classPath.addAll(ClassPathOption.parse(value(word, "jars or folders")));
      case "-e", "--encoding" -> {
        String encoding = choice(word, List.of("original", "optimal", "auto"));
        options.encoding = encoding.equals("auto") ? null : encoding;
      }
      case "-f+", "--enable-feature" -> options.enable(value(word, "a feature"), "");
      case "-f-", "--disable-feature" -> options.disable(value(word, "a feature"));
      case "-f=", "--set-feature" ->
          setFeature(value(word, "a feature and a value"), value(word, "a feature and a value"));
      case "-r", "--rvm" -> options.template = value(word, "the path of a template");
      case "-m", "--minify" -> options.minify = true;
      case "-g" -> options.sourceLines = true;
      case "-O0" -> options.level = Options.Level.NONE;
      case "-Os" -> options.level = Options.Level.SMALL;
      case "-Oz" -> options.level = Options.Level.SMALLEST;
      case "-O2" -> options.level = Options.Level.FAST;
      case "--heap" -> options.heap = size(value(word, "a size such as 64m"));
      case "--emit" -> {
        String stage = choice(word, List.of("expanded", "core", "graph", "dot", "features"));
        options.emit = Options.Stage.valueOf(stage.toUpperCase(Locale.ROOT));
      }
      case "--size-report" -> sizeReport = true;
      case "-v", "--verbose" -> verbose = true;
      case "-h", "--help" -> command = Command.HELP;
      case "--version" -> command = Command.VERSION;
      case "--" -> {
        programArguments = List.copyOf(words);
        words.clear();
      }
      default -> operand(word);
    }
  }

  private String besideOutput() {
    if (output.equals("-")) {
      throw new UsageException("`-x` needs a path, unless `-o` names a file");
    }
    return output + ".exe";
  }

  private void setFeature(String feature, String value) {
    if (value.equals("#f")) {
      options.disable(feature);
    } else {
      options.enable(feature, value);
    }
  }

  private void operand(String word) {
    if (word.startsWith("-") && !word.equals("-")) {
      throw new UsageException(
          "unknown option `" + word + "`" + orHelp(Spelling.suggestion(word, FLAGS)));
    }
    if (command == Command.COMPILE
        && input == null
        && List.of("run", "repl", "hosts", "check-host").contains(word)) {
      command = Command.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    } else if (command == Command.HOSTS) {
      throw new UsageException(
          "`" + commandName() + "` takes no file, but was given `" + word + "`");
    } else if (input != null) {
      String advice =
          command == Command.RUN || command == Command.REPL
              ? "put the program's arguments after `--`"
              : "name other files with `-l`";
      throw new UsageException(
          "two programs were given, `" + input + "` and `" + word + "`; " + advice);
    } else {
      input = word;
    }
  }

  private void check() {
    if (command == Command.HELP || command == Command.VERSION) {
      return;
    }
    if (input == null && (command == Command.COMPILE || command == Command.RUN)) {
      throw new UsageException("no program was given" + orHelp(""));
    }
    if (input == null && command == Command.CHECK_HOST) {
      throw new UsageException("`check-host` needs the name of a host; `ribbit hosts` lists them");
    }
    boolean writes = output != null || executable != null || sizeReport;
    if (command != Command.COMPILE && (writes || options.emit != null)) {
      throw new UsageException(
          "`"
              + commandName()
              + "` writes nothing, so `-o`, `-x`, `--emit` and `--size-report` do not apply");
    }
    if (options.emit != null && writes) {
      throw new UsageException(
          "`--emit` prints one stage and stops, so `-o`, `-x` and `--size-report` do not apply");
    }
    if (command == Command.COMPILE && !programArguments.isEmpty()) {
      throw new UsageException("arguments after `--` are for `ribbit run`");
    }
  }

  private String commandName() {
    return command.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String orHelp(String suggestion) {
    return suggestion.isEmpty() ? "; see `ribbit --help`" : suggestion;
  }

  private String value(String flag, String what) {
    if (words.isEmpty() || words.peek().isEmpty()) {
      throw new UsageException("`" + flag + "` needs " + what);
    }
    return words.pop();
  }

  private String choice(String flag, List<String> choices) {
    String what = "one of " + String.join(", ", choices);
    String word = value(flag, what);
    if (!choices.contains(word)) {
      throw new UsageException("`" + flag + "` needs " + what + ", not `" + word + "`");
    }
    return word;
  }

  private static long size(String text) {
    Matcher size = Pattern.compile("(?i)(\\d{1,9})([kmg])b?|(\\d{1,18})").matcher(text);
    if (!size.matches()) {
      throw new UsageException("`--heap` needs a size such as 64m or 2g, not `" + text + "`");
    }
    long bytes =
        size.group(3) != null
            ? Long.parseLong(text)
            : Long.parseLong(size.group(1))
                << (10 * (1 + "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT))));
    if (bytes < Options.LEAST_HEAP) {
      throw new UsageException("`--heap " + text + "` is too small; the least is 1m");
    }
    return bytes;
  }
}
