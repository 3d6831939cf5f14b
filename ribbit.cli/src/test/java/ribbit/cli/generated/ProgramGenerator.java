package ribbit.cli.generated;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ribbit.cli.generated.GeneratorScope.Variable;

/**
 * Makes a program from a seed by filling the holes of {@link GeneratorGrammar}'s shapes. It ends,
 * has no errors, and prints the same in any order of evaluation of operands.
 */
final class ProgramGenerator {
  /** What the implementation under test can take. */
  record Dialect(boolean bigIntegers, boolean shadowsKeywords, boolean isR7rs) {}

  private static final Pattern NAME = Pattern.compile("[$%][a-z]");
  private static final Pattern HOLE = Pattern.compile("\\{([@!]?)([A-Z])([&~=]?) ?([^}]*)}");
  private static final List<String> NAMES =
      List.of("x", "y", "z", "x", "y", "list", "car", "cons", "+", "not", "append", "memv", "eqv?");
  private static final List<String> KEYWORDS =
      List.of("if", "begin", "lambda", "let", "letrec", "cond", "else", "or", "do", "=>");
  private static final List<Integer> BOUNDARY_BITS = List.of(30, 31, 32, 53, 63);

  /** The longest list has six items, and their sum must fit in 30 bits with its sign. */
  private static final int TINY_LIMIT = (1 << 29) / 6;

  private static final int LARGE_CASE_INTERVAL = 15;

  private final Random random;
  private final Dialect dialect;
  private int freshNames;

  private ProgramGenerator(long seed, Dialect dialect) {
    // Random's first results are alike for neighbouring seeds, unless the seeds are spread out.
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.dialect = dialect;
  }

  /** A shorter program from the same seed and dialect is a prefix of a longer one. */
  static GeneratedProgram generate(long seed, Dialect dialect, int cases) {
    ProgramGenerator generator = new ProgramGenerator(seed, dialect);
    String limit = dialect.bigIntegers() ? "1" + "0".repeat(39) + "7" : "" + TINY_LIMIT;
    return new GeneratedProgram(
        "(define limit " + limit + ")\n" + GeneratorGrammar.PRELUDE,
        IntStream.range(0, cases).mapToObj(generator::topLevelCase).toList());
  }

  private String topLevelCase(int index) {
    List<String> shapes =
        index % LARGE_CASE_INTERVAL == 1
            ? LargeShapes.of(20 + random.nextInt(80))
            : GeneratorGrammar.CASES;
    return fill(pick(shapes), 'E', dataType(), GeneratorScope.TOP, size());
  }

  /** Small cases give readable failures, and large ones make features meet. */
  private int size() {
    return 4 + random.nextInt(40);
  }

  private String expression(char type, GeneratorScope outer, int size) {
    GeneratorScope scope = type == 'P' ? outer.withoutJumps() : outer;
    // Shadowing can leave few shapes usable, or none.
    for (int tries = 0; size > 0 && tries < 20; tries++) {
      String shape = pick(shapesFor(type, size));
      char other = dataType();
      if (isUsable(shape, other, scope)) {
        return fill(shape, type, other, scope, size - 1);
      }
    }
    return leaf(type, scope);
  }

  private List<String> shapesFor(char type, int size) {
    if (dialect.isR7rs() && random.nextInt(4) == 0) {
      return type == 'I' && random.nextBoolean() ? R7rsShapes.INTEGERS : R7rsShapes.ANY_TYPE;
    }
    if (random.nextInt(10) < (size > 4 ? 5 : 1)) {
      return GeneratorGrammar.ANY_TYPE;
    }
    return type == 'I' && dialect.bigIntegers() && random.nextInt(5) == 0
        ? GeneratorGrammar.BIG_INTEGERS
        : GeneratorGrammar.BY_TYPE.get(type);
  }

  private static boolean isUsable(String shape, char other, GeneratorScope scope) {
    return words(shape).stream().noneMatch(scope.bound()::contains)
        && HOLE.matcher(shape.replace('U', other))
            .results()
            .allMatch(hole -> hole.group(1).isEmpty() || !candidates(hole, scope).isEmpty());
  }

  private static List<String> words(String shape) {
    return List.of(shape.split("[ ()]+"));
  }

  private static List<Variable> candidates(MatchResult hole, GeneratorScope scope) {
    return scope.matching(
        each ->
            each.type() == hole.group(2).charAt(0)
                && (each.assignable() || hole.group(1).equals("@")));
  }

  private String fill(String shape, char type, char other, GeneratorScope scope, int size) {
    String text = withNames(shape.replace('T', type).replace('U', other));
    List<MatchResult> holes = HOLE.matcher(text).results().toList();
    List<Integer> operands =
        holes.stream().filter(hole -> hole.group(3).equals("&")).map(MatchResult::start).toList();
    // Either one operand has effects that the others cannot see, or all of them only read.
    int effectful = operands.isEmpty() || random.nextBoolean() ? -1 : pick(operands);
    return HOLE.matcher(text)
        .replaceAll(
            hole -> {
              if (!hole.group(1).isEmpty()) {
                return pick(candidates(hole, scope)).name();
              }
              int share = random.nextInt(2 * size / holes.size() + 2);
              return Matcher.quoteReplacement(
                  expression(
                      hole.group(2).charAt(0),
                      scopeOf(hole, scope, effectful),
                      Math.min(size, share)));
            });
  }

  private static GeneratorScope scopeOf(MatchResult hole, GeneratorScope outer, int effectful) {
    GeneratorScope scope =
        switch (hole.group(3)) {
          case "~" -> outer.readOnly();
          case "=" -> outer.sealed();
          case "&" ->
              effectful < 0 ? outer.readOnly() : effectful == hole.start() ? outer : outer.sealed();
          default -> outer;
        };
    for (String binding : words(hole.group(4))) {
      int mark = binding.length() - 2;
      if (mark > 0) {
        scope =
            scope.bind(
                binding.substring(0, mark), binding.charAt(mark + 1), binding.charAt(mark) == '!');
      }
    }
    return scope;
  }

  private String withNames(String shape) {
    List<String> free = new ArrayList<>(NAMES);
    if (dialect.shadowsKeywords() && random.nextBoolean()) {
      free.addAll(KEYWORDS);
    }
    free.removeAll(words(shape));
    Map<String, String> names = new HashMap<>();
    Matcher placeholders = NAME.matcher(shape);
    return placeholders.replaceAll(
        found -> names.computeIfAbsent(found.group(), placeholder -> name(placeholder, free)));
  }

  private String name(String placeholder, List<String> free) {
    if (placeholder.startsWith("%")) {
      return placeholder.substring(1) + ++freshNames;
    }
    String name = pick(free);
    free.removeIf(name::equals);
    return name;
  }

  private String leaf(char type, GeneratorScope scope) {
    if (type == 'E') {
      List<Variable> targets = scope.matching(Variable::assignable);
      if (targets.isEmpty()) {
        return "#f";
      }
      Variable target = pick(targets);
      return "(set! " + target.name() + " " + leaf(target.type(), scope) + ")";
    }
    List<Variable> variables =
        scope.matching(each -> each.type() == type || (type == 'P' && each.type() == 'F'));
    if (!variables.isEmpty() && random.nextInt(4) > 0) {
      return pick(variables).name();
    }
    return switch (type) {
      case 'I' -> integer();
      case 'B' -> pick(List.of("#t", "#f"));
      case 'L' -> "'(" + integers(random.nextInt(4)) + ")";
      case 'V' -> "'#(" + integers(3) + ")";
      case 'S' -> '"' + pick(List.of("", "a", "ab", "Rib", "two words")) + '"';
      case 'P' -> pick(List.of("negate", "abs", "-"));
      default -> throw new IllegalArgumentException("no literal has the type " + type);
    };
  }

  private String integers(int count) {
    return String.join(" ", Stream.generate(this::integer).limit(count).toList());
  }

  private String integer() {
    if (random.nextInt(5) < 3) {
      return Integer.toString(random.nextInt(14) - 4);
    }
    int bits = dialect.bigIntegers() ? pick(BOUNDARY_BITS) : 5 + random.nextInt(22);
    BigInteger value =
        BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(5) - 2L));
    return (random.nextBoolean() ? value : value.negate()).toString();
  }

  private char dataType() {
    return pick(List.of('I', 'I', 'I', 'L', 'L', 'B', 'S', 'V'));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
