package ribbit.backend.ribn;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ribbit.api.feature.FeatureNames;
import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Operand;

/** An encoded program. Under LZSS it is compressed too. */
public final class Ribn {
  private final Format format;
  private final byte[] codes;
  private final List<Integer> sizes;
  private final List<Operand.Symbol> symbols;
  private final int nameCodes;
  private final Map<String, Integer> shares;
  private final Lzss.Compressed compressed;

  Ribn(
      Format format,
      byte[] codes,
      List<Integer> sizes,
      List<Operand.Symbol> symbols,
      int nameCodes,
      Map<String, Integer> shares) {
    this.format = format;
    this.codes = codes;
    this.sizes = sizes;
    this.symbols = symbols;
    this.nameCodes = nameCodes;
    this.shares = shares;
    this.compressed =
        format.base() == Format.LZSS_BASE ? Lzss.compress(codes, format.base()) : null;
  }

  public Format format() {
    return format;
  }

  /** Returns what goes into the template: characters in base 92, and otherwise bytes. */
  public byte[] stored() {
    if (compressed != null) {
      return compressed.bytes();
    }
    byte[] stored = new byte[codes.length];
    for (int i = 0; i < codes.length; i++) {
      stored[i] = (byte) format.storedAs(codes[i] & 0xFF);
    }
    return stored;
  }

  /** Returns the number of codes, before any compression. */
  public int length() {
    return codes.length;
  }

  /** Returns how many of the codes are the table of symbols. */
  public int nameCodes() {
    return nameCodes;
  }

  /** Returns how many of the other codes each top-level procedure takes. */
  public Map<String, Integer> shares() {
    return shares;
  }

  /** Reads the stored form back, as a machine would. */
  public Instruction decode(Instruction.Table table) {
    byte[] stored =
        compressed == null ? stored() : Lzss.expand(stored(), format.base(), compressed.sizeBase());
    return new Decoder(stored, format, sizes, table).decode(symbols);
  }

  /** Returns the features through which a template learns how to decode this. */
  public Map<String, String> features() {
    Map<String, String> features = new TreeMap<>();
    features.put(FeatureNames.RIBN_BASE, Integer.toString(format.base()));
    features.put(FeatureNames.HALF_RIBN_BASE, Integer.toString(format.base() / 2));
    if (format.optimal()) {
      features.put(
          FeatureNames.OPTIMAL_SIZES,
          sizes.toString().replace(",", "").replace('[', '(').replace(']', ')'));
    }
    if (format.isText()) {
      features.put(FeatureNames.TEXT_RIBN, "");
    }
    if (compressed != null) {
      String prefix = FeatureNames.LZSS + "/";
      features.put(FeatureNames.LZSS, "");
      features.put(prefix + "byte-base", Integer.toString(Format.BYTE_BASE));
      features.put(prefix + "size-base", Integer.toString(compressed.sizeBase()));
      features.put(prefix + "ribn-base", Integer.toString(format.base()));
      features.put(prefix + "ribn-size", Integer.toString(codes.length));
      features.put(prefix + "compressed-ribn-size", Integer.toString(compressed.bytes().length));
    }
    return features;
  }
}
