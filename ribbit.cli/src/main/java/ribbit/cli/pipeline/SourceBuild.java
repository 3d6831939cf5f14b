package ribbit.cli.pipeline;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ribbit.api.HostProvider;
import ribbit.api.direct.Syntax;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.source.SourceEngine;
import ribbit.backend.template.HostCode;
import ribbit.backend.template.Specializer;
import ribbit.frontend.Frontend;

/** Writes a function for each procedure, into a template that is their run time. */
final class SourceBuild {
  private SourceBuild() {}

  static Artifact apply(BuildConstants.Result lowered, LiveProgram live, Settings settings) {
    HostProvider host = settings.host();
    Syntax syntax = host.syntax().orElseThrow();
    Map<String, String> liveFeatures = valuesOf(live.features(), settings);
    SourceEngine.Written written =
        SourceEngine.write(
            lowered, live.template(), liveFeatures, patternsOf(syntax, liveFeatures));

    Set<String> added = new HashSet<>(written.features());
    added.addAll(written.primitives());
    Map<String, String> features =
        valuesOf(live.solver().solve(live.shaken().used(), added), settings);
    Map<String, String> withProgram = new TreeMap<>(features);
    withProgram.put(FeatureNames.PROGRAM, written.text());
    HostCode plain = Specializer.apply(live.template(), withProgram, written.primitives(), null);
    String text =
        settings.options.minify ? RvmEngine.minify(host, plain, live.template()) : plain.text();
    String finished = host.wrap(syntax.resolveMarks(text, written.places()), features.keySet());
    return new Artifact.Written(
        host,
        finished.equals(plain.text()) ? plain : new HostCode(finished, List.of()),
        features,
        written);
  }

  private static Map<String, String> valuesOf(Set<String> names, Settings settings) {
    Map<String, String> features = new TreeMap<>();
    names.forEach(name -> features.put(name, settings.features.getOrDefault(name, "")));
    return features;
  }

  /** Returns the lines of a table that these features keep. */
  static String patternsOf(Syntax syntax, Map<String, String> features) {
    Template table = new Template(Frontend.parseTemplate(List.of(syntax.patterns())), List.of());
    return Specializer.apply(table, features, List.of(), null).text();
  }
}
