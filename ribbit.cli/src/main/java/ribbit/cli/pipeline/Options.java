package ribbit.cli.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** The choices of one compilation, as the user gave them. A field that is null was not given. */
public final class Options {
  public static final long LEAST_HEAP = 1 << 20;

  /** What the optimiser aims for. */
  public enum Level {
    NONE,
    SMALL,
    SMALLEST,
    FAST
  }

  /** Where {@code --emit} stops the pipeline. */
  public enum Stage {
    EXPANDED,
    CORE,
    GRAPH,
    DOT,
    FEATURES
  }

  public String target;
  public final List<String> libraries = new ArrayList<>();

  /** The folders of {@code -I}. */
  public final List<String> folders = new ArrayList<>();

  /** The entries of {@code -cp}. */
  public final List<Path> classPath = new ArrayList<>();

  /** Those to use if there are none of these, on a host that has a class path. */
  public List<Path> usualClassPath = List.of();

  /** Where the outputs go, or null if that is not one folder. */
  public Path outputFolder = Path.of("");

  public String encoding;
  public String template;
  public boolean minify;
  public boolean sourceLines;

  /** Whether the program is run at once, which turns on {@code -g} where it applies. */
  public boolean isForRunning;

  /** Whether to survive Ctrl-C, on a host that can. */
  public boolean isInteractive;

  public Level level = Level.SMALL;
  public Long heap;
  public Stage emit;

  /** Is told how much of a long search is done, from 0 to 1. */
  public DoubleConsumer progress = done -> {};

  /** The features that are turned on, with their values, which are "" if they have none. */
  final Map<String, String> enabled = new LinkedHashMap<>();

  final Set<String> disabled = new LinkedHashSet<>();

  /** Returns the choices that bear on generating code, with another level. */
  Options atLevel(Level changed) {
    Options copy = new Options();
    copy.level = changed;
    copy.folders.addAll(folders);
    copy.classPath.addAll(classPath);
    copy.usualClassPath = usualClassPath;
    copy.outputFolder = outputFolder;
    copy.encoding = encoding;
    copy.template = template;
    copy.minify = minify;
    copy.sourceLines = sourceLines;
    copy.isForRunning = isForRunning;
    copy.isInteractive = isInteractive;
    copy.heap = heap;
    copy.enabled.putAll(enabled);
    copy.disabled.addAll(disabled);
    return copy;
  }

  /** Returns the class path, having checked that each entry is there. */
  public List<Path> checkedClassPath() {
    for (Path entry : classPath) {
      if (!Files.exists(entry)) {
        throw new UsageException(
            "the class path has `" + entry + "`, which is neither a file nor a folder");
      }
    }
    return classPath.isEmpty() ? usualClassPath : classPath;
  }

  /** Turns a feature on. Of two flags for one feature, the later wins. */
  public void enable(String feature, String value) {
    enabled.put(feature.toLowerCase(Locale.ROOT), value);
    disabled.remove(feature.toLowerCase(Locale.ROOT));
  }

  public void disable(String feature) {
    disabled.add(feature.toLowerCase(Locale.ROOT));
    enabled.remove(feature.toLowerCase(Locale.ROOT));
  }
}
