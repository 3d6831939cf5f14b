package ribbit.backend.ribn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import ribbit.api.feature.FeatureNames;
import ribbit.backend.graph.Instruction;

/** An encoded program. Under LZSS it is compressed too. */
public final class Ribn {
  /** The owner of the codes that are the table of symbols. */
  public static final String SYMBOLS = "symbols";

  /** The codes from the previous stretch up to {@code end} are part of a top-level procedure. */
  record Stretch(String owner, int end) {}

  private final Format format;
  private final byte[] codes;
  private final List<Integer> sizes;
  private final SymbolTable symbols;
  private final List<Stretch> stretches;
  private final Lzss.Compressed compressed;

  Ribn(
      Format format,
      byte[] codes,
      List<Integer> sizes,
      SymbolTable symbols,
      List<Stretch> stretches) {
    this.format = format;
    this.codes = codes;
    this.sizes = sizes;
    this.symbols = symbols;
    this.stretches = stretches;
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

  /** Adds up the cost of each code, for {@link #SYMBOLS} and for each top-level procedure. */
  public Map<String, Double> shares(IntToDoubleFunction cost) {
    Map<String, Double> shares = new LinkedHashMap<>();
    int at = 0;
    for (Stretch stretch : stretches) {
      for (; at < stretch.end(); at++) {
        shares.merge(stretch.owner(), cost.applyAsDouble(at), Double::sum);
      }
    }
    return shares;
  }

  /** Reads the stored form back, as a machine would. */
  public Instruction decode(Instruction.Table table) {
    byte[] stored =
        compressed == null ? stored() : Lzss.expand(stored(), format.base(), compressed.sizeBase());
    return new Decoder(stored, format, sizes, table)
        .startingAt(symbols.cursors)
        .decode(symbols.symbols);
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
    if (format.incremental()) {
      String prefix = FeatureNames.INCREMENTAL + "/";
      features.put(prefix + "first-shared", cursor(SymbolTable.NEXT_SHARED));
      features.put(prefix + "first-lone", cursor(SymbolTable.NEXT_LONE));
    }
    if (format.ordersDefinitions()) {
      features.put(FeatureNames.ORDERED + "/first-ahead", cursor(SymbolTable.NEXT_AHEAD));
    }
    format.features().forEach(feature -> features.put(feature, ""));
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

  private String cursor(int argument) {
    return Integer.toString(symbols.cursors[argument]);
  }
}
