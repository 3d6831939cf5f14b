package ribbit.cli.pipeline;

import java.util.List;
import ribbit.api.feature.FeatureNames;
import ribbit.backend.source.SourceEngine;
import ribbit.frontend.source.SourceFile;

/** Makes a library's file a module of the host's language, if the template knows how. */
final class Modules {
  private Modules() {}

  /** Says whether the output is to be a module, and turns on that feature if so. */
  static boolean prepare(SourceFile input, Settings settings) {
    boolean isModule =
        input.source().name().endsWith(".sld")
            && settings.options.template == null
            && settings.features.containsKey(FeatureNames.R7RS)
            && settings.template.featureNames().contains(FeatureNames.MODULE)
            && settings.host().forSpeed().syntax().isPresent()
            && !settings.options.disabled.contains(FeatureNames.MODULE);
    if (isModule) {
      settings.features.put(FeatureNames.MODULE, "");
    } else if (settings.options.enabled.containsKey(FeatureNames.MODULE)) {
      throw new UsageException(
          "`" + FeatureNames.MODULE + "` follows from a `.sld` file, and no flag turns it on");
    }
    return isModule;
  }

  static void declareExports(List<String> names, Settings settings) {
    String patterns =
        SourceBuild.patternsOf(
            settings.host().forSpeed().syntax().orElseThrow(), settings.features);
    settings.features.put(FeatureNames.EXPORTS, SourceEngine.exports(names, patterns));
  }
}
