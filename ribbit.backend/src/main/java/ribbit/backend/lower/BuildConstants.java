package ribbit.backend.lower;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;

/**
 * Replaces the constants that an instruction cannot hold by code that builds them, once, at
 * start-up. What is left are symbols, small natural numbers, the booleans and the empty list.
 */
public final class BuildConstants {
  /** An instruction holds a natural number of at most this many bits. */
  private static final int OPERAND_BITS = 30;

  /** A longer list is built in pieces, so that the code for it does not nest deeply. */
  private static final int PIECE = 256;

  private static final int PAIR = 0;
  private static final int STRING = 3;
  private static final int VECTOR = 4;
  private static final int CHARACTER = 6;

  /**
   * What the machine can represent.
   *
   * @param integerBits the width of its integers, if they have one
   * @param isSpellable whether a name can stand in the RIBN's table of symbols
   * @param needsNames whether the program can see the names of its symbols
   */
  public record Machine(
      OptionalInt integerBits, Predicate<String> isSpellable, boolean needsNames) {}

  /**
   * A program that is ready for code generation.
   *
   * @param program the program
   * @param spelled the symbols whose names go into the RIBN
   */
  public record Result(Program program, Set<String> spelled) {}

  private final Machine machine;
  private final Map<Builder, Global> builders;
  private final ConstantPool pool;
  private final Set<String> symbols;
  private final Set<String> spelled = new HashSet<>();
  private final Map<ConstantPool.Entry, Global> holders = new HashMap<>();
  private final List<Expr> setup = new ArrayList<>();
  private Position position;

  private BuildConstants(Program program, Machine machine) {
    this.machine = machine;
    this.builders = program.builders();
    this.pool = new ConstantPool(program);
    this.symbols = new LinkedHashSet<>(pool.symbols());
    symbols.addAll(program.exports().keySet());
  }

  public static Result apply(Program program, Machine machine) {
    BuildConstants pass = new BuildConstants(program, machine);
    List<Expr> forms = program.map(pass::rewrite).forms();
    if (machine.needsNames() && !forms.isEmpty()) {
      pass.position = forms.get(0).position();
      pass.symbols.forEach(pass::name);
    }
    List<Expr> all = new ArrayList<>(forms);
    all.addAll(program.builders().isEmpty() ? 0 : countPlainDefinitions(program), pass.setup);
    return new Result(program.withForms(all), pass.spelled);
  }

  /** Counts the leading definitions that run no code. The library's builders are among them. */
  private static int countPlainDefinitions(Program program) {
    int count = 0;
    while (count < program.forms().size()
        && program.forms().get(count) instanceof Expr.Define define
        && (define.value().isImmediate() || define.value() instanceof Expr.Get)) {
      count++;
    }
    return count;
  }

  private void name(String symbol) {
    if (machine.isSpellable().test(symbol)) {
      spelled.add(symbol);
    } else {
      setup.add(
          primitive(
              StandardPrimitives.FIELD1_SET, literal(new Datum.Symbol(symbol)), bytes(symbol)));
    }
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      position = constant.position();
      return refer(pool.entryOf(constant.value()));
    }
    return expression.map(this::rewrite);
  }

  private Expr refer(ConstantPool.Entry entry) {
    Datum datum = entry.datum;
    if (datum instanceof Datum.Symbol || datum instanceof Datum.Special) {
      return literal(datum);
    }
    if (datum instanceof Datum.Int number && number.value().abs().bitLength() <= OPERAND_BITS) {
      return integer(number.value());
    }
    if (entry.uses == 1 && !entry.inProcedure) {
      return build(entry);
    }
    if (!holders.containsKey(entry)) {
      holders.put(entry, hold(build(entry)));
    }
    return new Expr.Get(holders.get(entry), position);
  }

  private Global hold(Expr value) {
    Global holder = new Global("constant", Global.Kind.LIBRARY);
    setup.add(new Expr.Define(holder, value, position));
    return holder;
  }

  private Expr build(ConstantPool.Entry entry) {
    Global builder = builders.get(Builder.of(entry.datum));
    if (builder != null) {
      return buildWith(builder, entry);
    }
    if (entry.datum instanceof Datum.Assembled assembled) {
      throw new CompileException(position, whyNotBuilt(assembled));
    }
    if (entry.datum instanceof Datum.Int number) {
      checkRange(number.value());
      return integer(number.value());
    }
    if (entry.datum instanceof Datum.Char character) {
      if (character.codePoint() > 127) {
        throw new CompileException(
            position, "`" + character + "` is not ASCII, and this library's characters are bytes");
      }
      return rib(number(character.codePoint()), number(0), CHARACTER);
    }
    if (entry.datum instanceof Datum.Text text) {
      return string(text.value());
    }
    List<Expr> parts = partsOf(entry);
    if (entry.datum instanceof Datum.Vector) {
      return rib(chain(parts, literal(Datum.Special.EMPTY_LIST)), number(parts.size()), VECTOR);
    }
    Expr tail = parts.remove(parts.size() - 1);
    return chain(parts, tail);
  }

  /** Only a library with R7RS builds bytevectors. */
  private String whyNotBuilt(Datum.Assembled datum) {
    if (datum instanceof Datum.Built) {
      return "this library has no bytevectors or circular literals; they are from R7RS";
    }
    if (!builders.containsKey(Builder.BYTEVECTOR)) {
      return "`" + datum + "` is not an exact integer, and this library has no other numbers";
    }
    String lack =
        switch (datum.builder()) {
          case RATIO -> FeatureNames.RATIOS + "`, which is off";
          case FLOAT -> FeatureNames.FLOATS + "`, which is off or which this host lacks";
          default -> FeatureNames.COMPLEX + "`, which is off";
        };
    return "`" + datum + "` needs the feature `" + lack;
  }

  private List<Expr> partsOf(ConstantPool.Entry entry) {
    List<Expr> parts = new ArrayList<>();
    for (ConstantPool.Entry part : entry.parts) {
      parts.add(refer(part));
    }
    return parts;
  }

  private Expr buildWith(Global builder, ConstantPool.Entry entry) {
    Expr nothing = literal(Datum.Special.EMPTY_LIST);
    if (entry.datum instanceof Datum.Assembled) {
      return Expr.call(builder, position, partsOf(entry).toArray(Expr[]::new));
    }
    if (entry.datum instanceof Datum.Char character) {
      return Expr.call(builder, position, number(character.codePoint()));
    }
    if (entry.datum instanceof Datum.Text text) {
      Expr codes =
          canSpell(text.value())
              ? primitive(StandardPrimitives.FIELD0, string(text.value()))
              : chain(text.value().codePoints().mapToObj(this::number).toList(), nothing);
      return Expr.call(builder, position, codes);
    }
    if (entry.datum instanceof Datum.Int number) {
      List<Expr> groups = new ArrayList<>();
      String digits = number.value().abs().toString();
      for (int end = digits.length(); end > 0; end -= Builder.GROUP_DIGITS) {
        groups.add(
            number(Integer.parseInt(digits, Math.max(0, end - Builder.GROUP_DIGITS), end, 10)));
      }
      return Expr.call(
          builder,
          position,
          integer(BigInteger.valueOf(number.value().signum())),
          chain(groups, nothing));
    }
    return Expr.call(builder, position, chain(partsOf(entry), nothing));
  }

  /**
   * A string that is not a copy can be changed, so it must not name one of the program's symbols.
   */
  private boolean canSpell(String text) {
    return !text.isEmpty() && !symbols.contains(text) && machine.isSpellable().test(text);
  }

  /** The name of a symbol is a string that costs one code a character. */
  private Expr string(String text) {
    if (!canSpell(text)) {
      return bytes(text);
    }
    spelled.add(text);
    return primitive(StandardPrimitives.FIELD1, literal(new Datum.Symbol(text)));
  }

  private Expr bytes(String text) {
    List<Expr> codes = new ArrayList<>();
    for (byte code : text.getBytes(UTF_8)) {
      codes.add(number(code & 0xFF));
    }
    return rib(chain(codes, literal(Datum.Special.EMPTY_LIST)), number(codes.size()), STRING);
  }

  private Expr chain(List<Expr> items, Expr tail) {
    Expr chain = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = rib(items.get(i), chain, PAIR);
      if (i > 0 && i % PIECE == 0) {
        chain = new Expr.Get(hold(chain), position);
      }
    }
    return chain;
  }

  private void checkRange(BigInteger value) {
    OptionalInt bits = machine.integerBits();
    if (bits.isPresent() && value.bitLength() >= bits.getAsInt()) {
      throw new CompileException(
          position,
          "this integer does not fit in the "
              + bits.getAsInt()
              + " bits that this host and library have");
    }
  }

  private Expr integer(BigInteger value) {
    if (value.abs().bitLength() <= OPERAND_BITS) {
      Expr magnitude = literal(new Datum.Int(value.abs()));
      return value.signum() >= 0
          ? magnitude
          : primitive(StandardPrimitives.SUBTRACT, number(0), magnitude);
    }
    int shift = value.bitLength() / 2;
    BigInteger high = value.shiftRight(shift);
    Expr scaled = primitive("##*", integer(high), integer(BigInteger.ONE.shiftLeft(shift)));
    return primitive("##+", scaled, integer(value.subtract(high.shiftLeft(shift))));
  }

  private Expr rib(Expr field0, Expr field1, int tag) {
    return primitive(StandardPrimitives.RIB, field0, field1, number(tag));
  }

  private Expr primitive(String name, Expr... arguments) {
    return Expr.call(new Global(name, Global.Kind.PRIMITIVE), position, arguments);
  }

  private Expr number(int value) {
    return literal(Datum.of(value));
  }

  private Expr literal(Datum datum) {
    return new Expr.Constant(datum, position);
  }
}
