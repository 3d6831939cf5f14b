package ribbit.cli.pipeline;

import java.io.File;
import java.util.Map;
import java.util.Set;
import ribbit.api.feature.FeatureNames;

/** Turns features on and off as the level and the other flags ask. */
final class FlagFeatures {
  private static final Set<String> OF_R7RS =
      Set.of(
          FeatureNames.R7RS,
          FeatureNames.RATIOS,
          FeatureNames.FLOATS,
          FeatureNames.COMPLEX,
          FeatureNames.EXACT_COMPLEX);

  private FlagFeatures() {}

  /**
   * Changes {@code features}, which holds what the library and the output's name turn on.
   *
   * @param known the features that the template or the library names
   * @param isDirect whether the host generates code
   */
  static void apply(
      Options options, Set<String> known, boolean isDirect, Map<String, String> features) {
    if (options.level != Options.Level.NONE && known.contains(FeatureNames.PRIM_NO_ARITY)) {
      features.put(FeatureNames.PRIM_NO_ARITY, "");
    }
    features.put(
        options.level == Options.Level.SMALLEST ? FeatureNames.SMALLEST : FeatureNames.BUFFERED_IO,
        "");
    if (options.minify) {
      features.put(FeatureNames.MINIFY, "");
    }
    if (options.heap != null) {
      if (!known.contains(FeatureNames.HEAP_SIZE)) {
        throw new UsageException(
            "`--heap` does not apply, since this template cannot limit its memory");
      }
      features.put(FeatureNames.HEAP_SIZE, options.heap.toString());
    }
    addClassPath(options, known, features);
    if ((options.isForRunning || options.isInteractive)
        && known.contains(FeatureNames.IN_PROCESS)) {
      features.put(FeatureNames.IN_PROCESS, "");
    }
    features.putAll(options.enabled);
    boolean checked =
        features.containsKey(FeatureNames.CHECKED)
            && !options.disabled.contains(FeatureNames.CHECKED);
    if (checked && known.contains(FeatureNames.ARITY_CHECK)) {
      features.put(FeatureNames.ARITY_CHECK, "");
    }
    if (!checked) {
      features.keySet().removeAll(OF_R7RS);
    }
    if (options.isInteractive) {
      features.put(FeatureNames.ALL_LIBRARIES, "");
    }
    if (options.isInteractive && known.contains(FeatureNames.INTERRUPTS) && isDirect) {
      features.put(FeatureNames.INTERRUPTS, "");
    }
    if (options.sourceLines || (checked && (options.isForRunning || options.isInteractive))) {
      if (!checked) {
        throw new UsageException(
            "`-g` does not apply, since only the checked library reports errors");
      }
      features.put(FeatureNames.SOURCE_LINES, "");
    }
    features.keySet().removeAll(options.disabled);
    if (options.disabled.contains(FeatureNames.COMPLEX)) {
      features.remove(FeatureNames.EXACT_COMPLEX);
    }
  }

  private static void addClassPath(
      Options options, Set<String> known, Map<String, String> features) {
    if (!known.contains(FeatureNames.CLASS_PATH)) {
      if (!options.classPath.isEmpty()) {
        throw new UsageException(
            "`-cp` does not apply, since this target cannot call Java; choose another with `-t`");
      }
    } else if (!options.checkedClassPath().isEmpty()) {
      features.put(
          FeatureNames.CLASS_PATH,
          String.join(
              File.pathSeparator,
              options.checkedClassPath().stream()
                  .map(entry -> entry.toString().isEmpty() ? "." : entry.toString())
                  .toList()));
      if (options.outputFolder != null) {
        features.put(FeatureNames.OUTPUT_FOLDER, options.outputFolder.toAbsolutePath().toString());
      }
    }
  }
}
