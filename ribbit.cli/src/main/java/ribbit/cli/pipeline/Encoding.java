package ribbit.cli.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import ribbit.api.CompileException;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.backend.ribn.Format;
import ribbit.backend.template.Storage;

/** Decides how the program is written into the template, from the flags and what it can decode. */
final class Encoding {
  /** Enough for a short and a long range of every kind, with room to spare. */
  private static final int FEWEST_OPTIMAL_CODES = 32;

  private final Format format;
  private final boolean mayCompress;
  private final boolean mayPack;
  private final boolean mustPack;
  private final boolean mustOrder;
  private final List<UnaryOperator<Format>> alternatives = new ArrayList<>();

  /**
   * Adds the feature of the chosen encoding to {@code features}, and takes out those that are
   * settled only when the program is written.
   */
  Encoding(Options options, Template template, Map<String, String> features) {
    Set<String> named = template.featureNames();
    boolean optimal = chooseOptimal(options, named.contains(FeatureNames.OPTIMAL));
    features.remove(optimal ? FeatureNames.ORIGINAL : FeatureNames.OPTIMAL);
    features.put(optimal ? FeatureNames.OPTIMAL : FeatureNames.ORIGINAL, "");

    String base = features.get(FeatureNames.RIBN_BASE);
    if (base != null && !base.equals("92") && !base.equals("256")) {
      throw new UsageException("`" + FeatureNames.RIBN_BASE + "` must be 92 or 256");
    }
    mustPack = features.remove(FeatureNames.PACK) != null;
    int chosenBase;
    Set<String> withLzss = new HashSet<>(features.keySet());
    withLzss.add(FeatureNames.LZSS);
    boolean canCompress =
        named.contains(FeatureNames.LZSS) && Storage.of(template, withLzss) != Storage.TEXT;
    if (features.containsKey(FeatureNames.LZSS)) {
      if (!canCompress || "92".equals(base)) {
        String reason =
            canCompress ? "it needs bytes, not base 92" : "this template cannot expand it";
        throw new UsageException("`" + FeatureNames.LZSS + "` does not apply, since " + reason);
      }
      chosenBase = Format.LZSS_BASE;
    } else {
      chosenBase = chooseBase(Storage.of(template, features.keySet()), base, optimal);
    }
    boolean aimsSmall =
        options.level == Options.Level.SMALL || options.level == Options.Level.SMALLEST;
    mustOrder = options.enabled.containsKey(FeatureNames.ORDERED);
    if (mustOrder && options.disabled.contains(FeatureNames.INCREMENTAL)) {
      throw new UsageException(
          "`" + FeatureNames.ORDERED + "` needs `" + FeatureNames.INCREMENTAL + "`");
    }
    boolean incremental =
        mustOrder
            || choose(
                FeatureNames.INCREMENTAL, optimal && options.encoding == null, options, named);
    boolean marksKnown = choose(FeatureNames.KNOWN_NO_ARITY, true, options, named);
    Format usual =
        new Format(optimal, chosenBase, incremental, marksKnown)
            .withOrder(choose(FeatureNames.ORDERED, true, options, named));
    format =
        Storage.alphabetOf(template, features.keySet())
            .map(alphabet -> withAlphabet(usual, alphabet))
            .orElse(usual);
    if (!mustOrder) {
      alternatives.add(old -> old.withOrder(false));
    }
    if (!mustOrder && !options.enabled.containsKey(FeatureNames.INCREMENTAL)) {
      alternatives.add(old -> old.withExtensions(false, old.marksKnown()));
    }
    if (!options.enabled.containsKey(FeatureNames.KNOWN_NO_ARITY)) {
      alternatives.add(old -> old.withExtensions(old.incremental(), false));
    }

    if (mustPack && chosenBase == Format.LZSS_BASE) {
      throw new UsageException(
          "the flags ask for both `" + FeatureNames.PACK + "` and `" + FeatureNames.LZSS + "`");
    }
    mayPack =
        choose(
            FeatureNames.PACK,
            (options.level == Options.Level.SMALLEST
                    || (options.level == Options.Level.SMALL && options.minify))
                && chosenBase != Format.LZSS_BASE,
            options,
            named);
    features
        .keySet()
        .removeAll(
            Set.of(FeatureNames.INCREMENTAL, FeatureNames.ORDERED, FeatureNames.KNOWN_NO_ARITY));
    // Some templates' decompressors write past their buffers, so a user's is used only when asked.
    mayCompress =
        canCompress
            && (options.template == null || named.contains(FeatureNames.WELL_BEHAVED))
            && aimsSmall
            && base == null
            && format.base() == Format.BYTE_BASE
            && !options.disabled.contains(FeatureNames.LZSS);
  }

  private static Format withAlphabet(Format format, String alphabet) {
    int least = format.optimal() ? FEWEST_OPTIMAL_CODES : Format.TEXT_BASE;
    if (alphabet.length() < least) {
      throw new CompileException(
          "the template's `encode-writable-ascii` leaves "
              + alphabet.length()
              + " characters, and its encoding needs "
              + least);
    }
    return format.withAlphabet(alphabet);
  }

  /** A flag decides. Otherwise a feature is on if it is usual and the template names it. */
  private static boolean choose(
      String feature, boolean isUsual, Options options, Set<String> named) {
    if (options.enabled.containsKey(feature) && !named.contains(feature)) {
      throw new UsageException("`" + feature + "` does not apply, since this template lacks it");
    }
    return options.enabled.containsKey(feature)
        || (isUsual
            && options.level != Options.Level.NONE
            && named.contains(feature)
            && !options.disabled.contains(feature));
  }

  private static boolean chooseOptimal(Options options, boolean available) {
    boolean wantsOptimal =
        "optimal".equals(options.encoding)
            || options.enabled.containsKey(FeatureNames.OPTIMAL)
            || options.enabled.containsKey(FeatureNames.INCREMENTAL)
            || options.enabled.containsKey(FeatureNames.ORDERED)
            || options.disabled.contains(FeatureNames.ORIGINAL);
    boolean wantsOriginal =
        "original".equals(options.encoding)
            || options.enabled.containsKey(FeatureNames.ORIGINAL)
            || options.disabled.contains(FeatureNames.OPTIMAL);
    if (wantsOptimal && wantsOriginal) {
      throw new UsageException("the flags ask for both the `original` and the `optimal` encoding");
    }
    if (wantsOptimal && !available) {
      throw new UsageException("this template decodes only the `original` encoding");
    }
    return available && !wantsOriginal;
  }

  private static int chooseBase(Storage storage, String asked, boolean optimal) {
    boolean bytes =
        storage == Storage.BYTES
            || (storage == Storage.EITHER && (asked == null ? optimal : asked.equals("256")));
    int base = bytes ? Format.BYTE_BASE : Format.TEXT_BASE;
    if (asked != null && Integer.parseInt(asked) != base) {
      throw new UsageException("this template holds the program only in base " + base);
    }
    return base;
  }

  boolean canSpell(String name) {
    return format.canSpell(name);
  }

  /** Returns the usual format for a program. One that passes no counts has none to leave out. */
  Format format(Set<String> features) {
    return format.withExtensions(
        format.incremental(), format.marksKnown() && features.contains(FeatureNames.ARITY_CHECK));
  }

  /** Returns the changes to the usual format that the flags allow. */
  List<UnaryOperator<Format>> alternatives() {
    return alternatives;
  }

  boolean mayCompress() {
    return mayCompress;
  }

  boolean mayPack() {
    return mayPack;
  }

  boolean mustOrder() {
    return mustOrder;
  }

  boolean mustPack() {
    return mustPack;
  }
}
