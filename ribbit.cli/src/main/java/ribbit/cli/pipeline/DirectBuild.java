package ribbit.cli.pipeline;

import java.util.Map;
import java.util.TreeMap;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.feature.Template;
import ribbit.backend.direct.DirectEngine;
import ribbit.backend.lower.BuildConstants;

/** Gives closure-converted procedures to the host's code generator. */
final class DirectBuild {
  private DirectBuild() {}

  static Artifact apply(BuildConstants.Result lowered, LiveProgram live, Settings settings) {
    Map<String, String> features = new TreeMap<>();
    live.features()
        .forEach(feature -> features.put(feature, settings.features.getOrDefault(feature, "")));
    Template template = live.template();
    CodeGenerator generator = settings.generator().orElseThrow();
    RunTimeSupport support =
        new RunTimeSupport(template, live.solver(), live.shaken().used(), features);
    CodeGenerator.Generated code =
        generator.generate(most -> DirectEngine.apply(lowered, template, features, support, most));
    return new Artifact.Generated(generator, code, support.latest(), features);
  }
}
