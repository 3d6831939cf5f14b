package ribbit.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import ribbit.api.CompileException;
import ribbit.api.HostProvider;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.feature.FeatureNames;
import ribbit.api.pack.Packer;
import ribbit.backend.graph.Instruction;
import ribbit.backend.listing.FeatureListing;
import ribbit.backend.listing.GraphListing;
import ribbit.backend.ribn.Format;
import ribbit.backend.ribn.Ribn;
import ribbit.backend.source.SourceEngine;
import ribbit.backend.template.HostCode;

/** A compiled program, from either engine. */
public sealed interface Artifact {
  /** Returns what {@code -o} writes. */
  byte[] source();

  /** Returns what {@code -x} writes, if the host can make that. */
  Optional<byte[]> executable();

  /** Returns the size by which {@code -Oz} compares this with others. */
  int size();

  /** Returns what {@code --emit} prints for a stage after {@code core}. */
  String listing(Options.Stage stage);

  /** Divides the {@code total} bytes of an output among its parts. */
  List<Map.Entry<String, Integer>> parts(int total);

  /** Returns the end of the sentence that {@code -v} prints. */
  String details();

  private static List<Map.Entry<String, Integer>> largestFirst(Map<String, Integer> shares) {
    List<Map.Entry<String, Integer>> parts = new ArrayList<>(shares.entrySet());
    parts.sort(
        Map.Entry.<String, Integer>comparingByValue()
            .reversed()
            .thenComparing(Map.Entry.comparingByKey()));
    return parts;
  }

  private static <T> T blaming(HostCode code, Supplier<T> step) {
    try {
      return step.get();
    } catch (CompileException e) {
      throw new CompileException(e.diagnostics().stream().map(code::blame).toList());
    }
  }

  /** Source that a host can link. */
  sealed interface Text extends Artifact {
    HostProvider host();

    HostCode code();

    @Override
    default byte[] source() {
      return code().text().getBytes(UTF_8);
    }

    @Override
    default Optional<byte[]> executable() {
      return blaming(code(), () -> host().link(code().text()));
    }

    @Override
    default int size() {
      return blaming(code(), () -> host().sizeOf(code().text()));
    }
  }

  /** A virtual machine with the program in it. */
  record Specialised(
      HostProvider host,
      HostCode code,
      Ribn ribn,
      Map<String, String> features,
      List<String> primitives,
      Optional<Packer.Packed> packed)
      implements Text {
    Optional<Specialised> pack(Packer packer, int effort, DoubleConsumer progress) {
      return blaming(code, () -> packer.pack(code.text(), ribn.stored(), effort, progress))
          .map(
              result ->
                  new Specialised(
                      host,
                      new HostCode(result.source(), List.of()),
                      ribn,
                      features,
                      primitives,
                      Optional.of(result)));
    }

    @Override
    public String listing(Options.Stage stage) {
      if (stage == Options.Stage.FEATURES) {
        return FeatureListing.of(features, primitives);
      }
      Instruction decoded = ribn.decode(new Instruction.Table());
      return stage == Options.Stage.GRAPH ? GraphListing.text(decoded) : GraphListing.dot(decoded);
    }

    /** Where a packer knows what each code costs, the parts are packed bytes. */
    @Override
    public List<Map.Entry<String, Integer>> parts(int total) {
      List<Double> costs = packed.map(Packer.Packed::costs).orElse(List.of());
      Map<String, Integer> shares = new HashMap<>();
      ribn.shares(at -> costs.isEmpty() ? 1 : costs.get(at))
          .forEach((owner, share) -> shares.put(owner, (int) Math.round(share)));
      int inRibn = shares.values().stream().mapToInt(share -> share).sum();
      int unpacker = packed.map(Packer.Packed::unpacker).orElse(0);
      Map.Entry<String, Integer> symbols = Map.entry(Ribn.SYMBOLS, shares.remove(Ribn.SYMBOLS));
      List<Map.Entry<String, Integer>> parts = largestFirst(shares);
      parts.add(0, symbols);
      if (packed.isPresent()) {
        String rest = costs.isEmpty() ? "virtual machine, less compression" : "virtual machine";
        parts.add(0, Map.entry(rest, total - inRibn - unpacker));
        parts.add(0, Map.entry("header and unpacker", unpacker));
        return parts;
      }
      int stored = ribn.stored().length;
      parts.add(0, Map.entry("virtual machine", total - stored));
      if (stored != inRibn) {
        parts.add(Map.entry("compression", stored - inRibn));
      }
      return parts;
    }

    @Override
    public String details() {
      Format format = ribn.format();
      return " and the "
          + (format.incremental() ? "incremental " : "")
          + (format.optimal() ? "optimal" : "original")
          + " encoding in base "
          + format.base()
          + (format.base() == Format.LZSS_BASE ? " under LZSS" : "")
          + (packed.isPresent() ? ", packed" : "");
    }
  }

  /** Source text with a function for each procedure. */
  record Written(
      HostProvider host, HostCode code, Map<String, String> features, SourceEngine.Written program)
      implements Text {
    @Override
    public String listing(Options.Stage stage) {
      Map<String, String> shown = new TreeMap<>(features);
      shown.remove(FeatureNames.EXPORTS);
      return FeatureListing.of(shown, program.primitives());
    }

    @Override
    public List<Map.Entry<String, Integer>> parts(int total) {
      return withRest(program.shares(), "run time and data, less any minifying", total);
    }

    @Override
    public String details() {
      return " and a function for each procedure";
    }
  }

  private static List<Map.Entry<String, Integer>> withRest(
      Map<String, Integer> shares, String rest, int total) {
    List<Map.Entry<String, Integer>> parts = largestFirst(shares);
    parts.add(Map.entry(rest, total - parts.stream().mapToInt(Map.Entry::getValue).sum()));
    return parts;
  }

  /** Code that the host generated for each procedure. */
  record Generated(
      CodeGenerator generator,
      CodeGenerator.Generated code,
      HostCode support,
      Map<String, String> features)
      implements Artifact {
    @Override
    public int size() {
      return code.bytes().length;
    }

    @Override
    public String listing(Options.Stage stage) {
      return FeatureListing.of(features, List.of());
    }

    @Override
    public byte[] source() {
      return code.bytes();
    }

    @Override
    public Optional<byte[]> executable() {
      return Optional.of(blaming(support, () -> generator.link(code.bytes())));
    }

    @Override
    public List<Map.Entry<String, Integer>> parts(int total) {
      return withRest(code.shares().get(), "run time and data, less any compression", total);
    }

    @Override
    public String details() {
      return " and code for each procedure";
    }
  }
}
