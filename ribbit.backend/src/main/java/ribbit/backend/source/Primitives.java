package ribbit.backend.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/**
 * How each primitive is written: in place, as a small function of the program's, or as a call of
 * the template's own. In a pattern, {@code $call} is that last, and {@code $integers} tests the
 * operands.
 */
final class Primitives {
  /** What a pattern is. Each has a word before the primitive's name in its key. */
  enum Form {
    VALUE,
    TEST,
    STATEMENT
  }

  record Pattern(Form form, String text) {}

  private final DirectProgram program;
  private final Patterns patterns;
  private final UnaryOperator<String> fresh;
  private final Set<String> deferring = new HashSet<>();

  /** The name of each function that is taken from the template's table. */
  private final Map<String, String> called = new LinkedHashMap<>();

  private final Map<String, String> helperNames = new LinkedHashMap<>();
  private final List<String> helpers = new ArrayList<>();

  Primitives(DirectProgram program, Patterns patterns, UnaryOperator<String> fresh) {
    this.program = program;
    this.patterns = patterns;
    this.fresh = fresh;
    program.procedures().forEach(routine -> noteFallbacks(routine.body()));
  }

  private void noteFallbacks(Node node) {
    if (node instanceof Node.SetFallback fallback) {
      deferring.add(fallback.primitive());
    }
    node.children().forEach(this::noteFallbacks);
  }

  boolean isForeign(String primitive) {
    return program.primitives().get(primitive).isForeign();
  }

  /** Returns the pattern for a call that cannot pause, or for one of the control primitives. */
  Pattern of(String primitive, List<Node> operands, boolean isUsed) {
    if (!isForeign(primitive)) {
      for (String name : List.of(primitive + variantFor(operands), primitive)) {
        for (Form form : Form.values()) {
          Optional<Pattern> found = find(form, name, primitive, operands.size());
          if (found.isPresent()) {
            patterns.used.add(primitive);
            return new Pattern(form, expand(found.get().text(), primitive, operands));
          }
        }
      }
    }
    String call = functionOf(primitive) + "(" + holes(operands.size()) + ")";
    boolean mayGiveNothing =
        isForeign(primitive)
            || (patterns.has("results-may-lack") && !deferring.contains(primitive));
    return new Pattern(
        Form.VALUE, isUsed && mayGiveNothing ? patterns.text("or-false", call) : call);
  }

  private static String variantFor(List<Node> operands) {
    if (operands.stream()
        .anyMatch(each -> each instanceof Node.Special || each instanceof Node.SymbolAt)) {
      return "/unique";
    }
    return operands.stream().anyMatch(Node.SmallInteger.class::isInstance) ? "/integer" : "";
  }

  private Optional<Pattern> find(Form form, String name, String primitive, int count) {
    String key = form.name().toLowerCase(Locale.ROOT) + " " + name;
    if (patterns.has(key)) {
      return Optional.of(new Pattern(form, patterns.get(key)));
    }
    if (!patterns.has("shared " + key)) {
      return Optional.empty();
    }
    if (!helperNames.containsKey(key)) {
      helperNames.put(key, fresh.apply("checked-" + spelling(primitive)));
      List<Code> parameters =
          List.of("a", "b", "c").subList(0, count).stream().map(Code::atom).toList();
      List<Node> unknown = parameters.stream().<Node>map(each -> new Node.Read(0)).toList();
      Code body =
          Patterns.fill(
              expand(patterns.get("shared " + key), primitive, unknown), parameters, Code.PRIMARY);
      helpers.add(
          patterns.text(
              "short-function", helperNames.get(key), Code.list(parameters).text(), body.text()));
    }
    return Optional.of(new Pattern(form, helperNames.get(key) + "(" + holes(count) + ")"));
  }

  private String expand(String pattern, String primitive, List<Node> operands) {
    String text =
        pattern.contains("$call") ? pattern.replace("$call", functionOf(primitive)) : pattern;
    if (!text.contains("$integers")) {
      return text;
    }
    Code test = null;
    for (int i = 0; i < operands.size(); i++) {
      if (!(operands.get(i) instanceof Node.SmallInteger)) {
        Code own = patterns.code("is-integer", Code.atom("$" + i));
        test = test == null ? own : patterns.logic("and", test, own);
      }
    }
    return text.replace("$integers", test == null ? patterns.get("true") : test.text());
  }

  private static String holes(int count) {
    List<Code> holes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      holes.add(Code.atom("$" + i));
    }
    return Code.list(holes).text();
  }

  private String functionOf(String primitive) {
    return called.computeIfAbsent(
        primitive,
        name -> fresh.apply((deferring.contains(name) ? "slow-" : "host-") + spelling(name)));
  }

  private static String spelling(String primitive) {
    return Identifiers.inWords(primitive.replaceAll("^##|\\?$", ""));
  }

  /** Returns the place of a primitive in the template's table. */
  int indexOf(String primitive) {
    functionOf(primitive);
    return table().indexOf(primitive);
  }

  List<String> table() {
    return List.copyOf(called.keySet());
  }

  List<String> definitions() {
    List<String> lines = new ArrayList<>();
    called.forEach(
        (primitive, name) ->
            lines.add(
                patterns.text(
                    deferring.contains(primitive) ? "deferring" : "primitive",
                    name,
                    Integer.toString(lines.size()))));
    lines.addAll(helpers);
    return lines;
  }
}
