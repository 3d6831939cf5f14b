package ribbit.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import ribbit.api.CompileException;
import ribbit.api.Source;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.text.Spelling;
import ribbit.frontend.Frontend;

/** Refuses the settings that turn out not to suit a program, once it has been expanded. */
final class Refusals {
  private final Settings settings;
  private final Options options;

  private Refusals(Settings settings) {
    this.settings = settings;
    this.options = settings.options;
  }

  static void check(Settings settings, Frontend.Expansion expansion) {
    Refusals refusals = new Refusals(settings);
    refusals.checkFeatureFlags(expansion.sources());
    refusals.checkPrimitives(expansion.additions());
  }

  /** Refuses a primitive that the host could not call. */
  private void checkPrimitives(List<Fragment> additions) {
    int most =
        options.template == null
            ? settings.host().mostPrimitiveParameters().orElse(Integer.MAX_VALUE)
            : Integer.MAX_VALUE;
    for (Fragment addition : additions) {
      if (addition instanceof Fragment.Primitive primitive && primitive.parameters() > most) {
        throw new CompileException(
            primitive.position(),
            "on "
                + settings.host().name()
                + " a primitive takes at most "
                + most
                + " arguments; pass the others in a list");
      }
    }
  }

  /** Refuses a flag for a feature that neither the template, the library nor the program names. */
  private void checkFeatureFlags(List<Source> program) {
    Set<String> known = new TreeSet<>(settings.knownFeatures);
    known.addAll(settings.template.primitiveNames());
    known.addAll(
        List.of(
            FeatureNames.ORIGINAL,
            FeatureNames.RIBN_BASE,
            FeatureNames.EFFORT,
            FeatureNames.EVAL,
            FeatureNames.SYMBOL_NAMES));
    List<String> flagged = new ArrayList<>(options.enabled.keySet());
    flagged.addAll(options.disabled);
    for (String feature : flagged) {
      boolean isAbsentAnyway =
          options.disabled.contains(feature) && FeatureNames.OF_TEMPLATES.contains(feature);
      if (!known.contains(feature)
          && !isAbsentAnyway
          && program.stream().noneMatch(source -> mentions(source, feature))) {
        throw new UsageException(
            "neither the template, the library nor the program has a feature `"
                + feature
                + "`"
                + Spelling.suggestion(feature, known));
      }
    }
  }

  private static boolean mentions(Source source, String word) {
    return Pattern.compile("(?i)[\\s(\\[]" + Pattern.quote(word) + "[\\s)\\]]")
        .matcher(source.text())
        .find();
  }
}
