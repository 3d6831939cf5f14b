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
import ribbit.frontend.expand.Expansion;

/** Refuses the settings that turn out not to suit a program, once it has been expanded. */
final class Refusals {
  private static final Set<String> NEEDING_HELP = Set.of("flat-closure", "compression/lzss/tag");

  /** How the features start that describe a RIBN which the compiler can write. */
  private static final List<String> FORMATS =
      List.of(
          FeatureNames.ORIGINAL,
          FeatureNames.OPTIMAL,
          FeatureNames.INCREMENTAL,
          FeatureNames.ORDERED,
          FeatureNames.RIBN_BASE,
          FeatureNames.HALF_RIBN_BASE,
          FeatureNames.TEXT_RIBN,
          FeatureNames.LZSS,
          FeatureNames.PACK);

  private final Settings settings;
  private final Options options;

  private Refusals(Settings settings) {
    this.settings = settings;
    this.options = settings.options;
  }

  static void check(Settings settings, Expansion expansion) {
    Refusals refusals = new Refusals(settings);
    refusals.checkFeatureFlags(expansion.sources());
    refusals.checkPrimitives(expansion.additions());
  }

  /** Refuses a feature of the template that changes what the compiler would have to write. */
  static void checkHelp(Settings settings, Set<String> features) {
    if (features.contains(FeatureNames.CALLBACKS)
        && settings.template.primitiveNames().contains("##on-callback")
        && !features.contains(FeatureNames.R7RS)) {
      throw new UsageException(
          "callbacks need the R7RS library, and so `-l r7rs` or no choice of library");
    }
    for (String feature : settings.template.testedFeatures()) {
      boolean isFlagged = settings.options.enabled.containsKey(feature);
      if ((features.contains(feature) && NEEDING_HELP.contains(feature))
          || (isFlagged && isUnknownFormat(feature))) {
        String message =
            "the feature `" + feature + "` needs help from the compiler that Ribbit does not give";
        throw isFlagged ? new UsageException(message) : new CompileException(message);
      }
    }
  }

  private static boolean isUnknownFormat(String feature) {
    return (feature.startsWith("encoding/") || feature.startsWith("compression/"))
        && FORMATS.stream().noneMatch(feature::startsWith)
        && !FeatureNames.LZSS.startsWith(feature + "/");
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
            FeatureNames.ALLOW_UNBOUND,
            FeatureNames.SYMBOL_NAMES));
    if (known.contains(FeatureNames.ARITY_CHECK)) {
      known.add(FeatureNames.REST_PARAM);
    }
    if (!settings.isDirect()) {
      known.add(FeatureNames.ARGUMENT_LISTS);
    }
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
