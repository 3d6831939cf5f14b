package ribbit.cli.harness;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flags that tests of several subjects compile with. */
public final class Flags {
  /** Packs with the usual model. Searching for a better one takes seconds for each program. */
  public static final String QUICK_OZ = "-Oz -f= optimize/effort 0";

  /** The choices of the x86 RVM, crossed pairwise. */
  public static final List<String> CROSSED =
      Pairwise.of(
          List.of(
              List.of("-l r4rs", "-l r4rs/tc"),
              List.of("-O0", "-Os", QUICK_OZ),
              List.of("-e original", "-e optimal", "-f+ encoding/incremental"),
              List.of(
                  "-f= encoding/ribn-base 92",
                  "-f= encoding/ribn-base 256",
                  "-f+ compression/lzss/2b"),
              List.of("-f+ prim-no-arity", "-f- prim-no-arity"),
              List.of("-f+ known-no-arity", "-f- known-no-arity"),
              List.of("", "-f+ arity-check"),
              List.of("", "-f= gc/interval 20000"),
              List.of("-f+ buffered-io", "-f- buffered-io")));

  /** Takes away the primitives that only help the checked library. */
  public static final String WITHOUT_HELP =
      Stream.of(
              "add",
              "subtract",
              "multiply",
              "divide",
              "remainder",
              "=?",
              "<?",
              ">?",
              "<=?",
              ">=?",
              "car",
              "cdr",
              "equivalent?",
              "has-tag?",
              "big-add",
              "length",
              "list-tail",
              "append",
              "make-array")
          .map(name -> "-f- ##" + name)
          .collect(Collectors.joining(" "));

  private Flags() {}
}
