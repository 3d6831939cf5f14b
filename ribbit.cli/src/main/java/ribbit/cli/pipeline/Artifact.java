package ribbit.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ribbit.api.CompileException;
import ribbit.api.HostProvider;
import ribbit.api.direct.CodeGenerator;
import ribbit.backend.ribn.Format;
import ribbit.backend.ribn.Ribn;
import ribbit.backend.template.HostCode;

/** A compiled program, from either engine. */
public sealed interface Artifact {
  /** Returns what {@code -o} writes. */
  byte[] source();

  /** Returns what {@code -x} writes, if the host can make that. */
  Optional<byte[]> executable();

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

  /** A virtual machine with the program in it. */
  record Specialised(HostProvider host, HostCode code, Ribn ribn) implements Artifact {
    @Override
    public byte[] source() {
      return code.text().getBytes(UTF_8);
    }

    @Override
    public Optional<byte[]> executable() {
      try {
        return host.link(code.text());
      } catch (CompileException e) {
        throw new CompileException(e.diagnostics().stream().map(code::blame).toList());
      }
    }

    @Override
    public List<Map.Entry<String, Integer>> parts(int total) {
      int stored = ribn.stored().length;
      List<Map.Entry<String, Integer>> parts = largestFirst(ribn.shares());
      parts.addAll(
          0,
          List.of(
              Map.entry("virtual machine", total - stored),
              Map.entry("symbols", ribn.nameCodes())));
      if (stored != ribn.length()) {
        parts.add(Map.entry("compression", stored - ribn.length()));
      }
      return parts;
    }

    @Override
    public String details() {
      Format format = ribn.format();
      return " and the "
          + (format.optimal() ? "optimal" : "original")
          + " encoding in base "
          + format.base()
          + (format.base() == Format.LZSS_BASE ? " under LZSS" : "");
    }
  }

  /** Code that the host generated for each procedure. */
  record Generated(CodeGenerator generator, CodeGenerator.Generated code) implements Artifact {
    @Override
    public byte[] source() {
      return code.bytes();
    }

    @Override
    public Optional<byte[]> executable() {
      return Optional.of(generator.link(code.bytes()));
    }

    @Override
    public List<Map.Entry<String, Integer>> parts(int total) {
      List<Map.Entry<String, Integer>> parts = largestFirst(code.shares());
      parts.add(
          Map.entry(
              "run time, less compression",
              total - parts.stream().mapToInt(Map.Entry::getValue).sum()));
      return parts;
    }

    @Override
    public String details() {
      return "";
    }
  }
}
