package ribbit.cli.pipeline;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.backend.graph.Instruction;
import ribbit.backend.ribn.Encoder;
import ribbit.backend.ribn.Format;
import ribbit.backend.ribn.Ribn;
import ribbit.backend.template.Storage;

/** Decides how the program is written into the template, from the flags and what it can decode. */
final class Encoding {
  /** Compression is used unasked only if it saves more than a decompressor usually takes. */
  private static final int DECOMPRESSOR_SIZE = 56;

  private final Format format;
  private final boolean mayCompress;

  /** Adds the feature of the chosen encoding to {@code features}. */
  Encoding(Options options, Template template, Map<String, String> features) {
    Set<String> named = template.featureNames();
    boolean optimal = chooseOptimal(options, named.contains(FeatureNames.OPTIMAL));
    features.remove(optimal ? FeatureNames.ORIGINAL : FeatureNames.OPTIMAL);
    features.put(optimal ? FeatureNames.OPTIMAL : FeatureNames.ORIGINAL, "");

    String base = features.get(FeatureNames.RIBN_BASE);
    if (base != null && !base.equals("92") && !base.equals("256")) {
      throw new UsageException("`" + FeatureNames.RIBN_BASE + "` must be 92 or 256");
    }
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
      format = new Format(optimal, Format.LZSS_BASE);
    } else {
      format =
          new Format(optimal, chooseBase(Storage.of(template, features.keySet()), base, optimal));
    }
    boolean aimsSmall =
        options.level == Options.Level.SMALL || options.level == Options.Level.SMALLEST;
    mayCompress =
        canCompress
            && aimsSmall
            && base == null
            && format.base() == Format.BYTE_BASE
            && !options.disabled.contains(FeatureNames.LZSS);
  }

  private static boolean chooseOptimal(Options options, boolean available) {
    boolean wantsOptimal =
        "optimal".equals(options.encoding)
            || options.enabled.containsKey(FeatureNames.OPTIMAL)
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

  Ribn encode(Instruction entry) {
    Ribn plain = Encoder.encode(entry, format);
    if (!mayCompress) {
      return plain;
    }
    Ribn compressed = Encoder.encode(entry, new Format(format.optimal(), Format.LZSS_BASE));
    return compressed.stored().length + DECOMPRESSOR_SIZE < plain.length() ? compressed : plain;
  }
}
