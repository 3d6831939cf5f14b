package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.ArrayList;
import java.util.List;
import ribbit.host.x86.assembler.Expression.Binary;
import ribbit.host.x86.assembler.Expression.Here;
import ribbit.host.x86.assembler.Expression.Literal;
import ribbit.host.x86.assembler.Value.Term;

/** Evaluates expressions with the values that the symbols have in the current pass. */
final class Evaluator {
  static final int NO_STRETCH = -1;

  /** The offset of the current line. */
  long here;

  /**
   * In the first pass, the number of statements so far whose size may yet change; afterwards {@link
   * #NO_STRETCH}. The distance between two places in one stretch is a constant, which keeps the
   * usual {@code equ $ - text} out of the later passes.
   */
  int stretch;

  // What NASM notes while it evaluates an address, to choose the base in a sum of two registers.
  private Register firstRegister;
  private boolean firstWasScaled;
  private boolean termsWereMerged;

  /** Evaluates an immediate or a datum: a scalar, an address, or unknown. */
  Value evaluate(Expression expression) {
    Value value = evaluateAddress(expression);
    if (!value.registers().isEmpty()) {
      throw notSupported("register in an expression outside brackets");
    }
    return value;
  }

  /** Evaluates an expression that may have registers in it. */
  Value evaluateAddress(Expression expression) {
    firstRegister = null;
    firstWasScaled = false;
    termsWereMerged = false;
    Value value = visit(expression);
    if (value.origins() != 0 && value.origins() != 1) {
      throw notSupported("expression is neither a number nor an address");
    }
    return value;
  }

  /**
   * Whether NASM takes {@code one} as the base when the address just evaluated adds it to {@code
   * other}. It takes the register written first, unless that has a written scale of 1; but once it
   * has added up two like terms it forgets the order and goes by the alphabet.
   */
  boolean prefersAsBase(Register one, Register other) {
    if (!termsWereMerged && firstRegister.name().equals(one.name())) {
      return !firstWasScaled;
    }
    if (!termsWereMerged && firstRegister.name().equals(other.name())) {
      return firstWasScaled;
    }
    return one.name().compareTo(other.name()) < 0;
  }

  private Value visit(Expression expression) {
    if (expression instanceof Literal literal) {
      return Value.scalar(literal.value(), Value.CONSTANT);
    }
    if (expression instanceof Symbol symbol) {
      return symbol.value();
    }
    if (expression instanceof Register register) {
      if (firstRegister == null) {
        firstRegister = register;
      }
      return Value.register(register);
    }
    if (expression instanceof Binary binary) {
      return visitBinary(binary);
    }
    return Value.address(expression instanceof Here ? here : 0);
  }

  private Value visitBinary(Binary binary) {
    Value left = visit(binary.left());
    Value right = visit(binary.right());
    int stability = Math.max(left.stability(), right.stability());
    if (binary.operator() == '-' && inThisStretch(binary.left()) && inThisStretch(binary.right())) {
      stability = Value.CONSTANT;
    }
    return switch (binary.operator()) {
      case '+' -> add(left, right, stability);
      case '-' -> add(left, scale(right, -1, stability), stability);
      case Binary.NEGATE -> scale(right, -1, stability);
      case '*' -> left.isScalar() ? multiply(right, left) : multiply(left, right);
      default -> applyToScalars(binary.operator(), left, right, stability);
    };
  }

  private boolean inThisStretch(Expression expression) {
    return expression instanceof Symbol symbol
        ? symbol.isLabel() && symbol.stretch == stretch
        : expression instanceof Here;
  }

  private Value add(Value left, Value right, int stability) {
    List<Term> registers = addRegisters(left.registers(), right.registers());
    if (left.isUnknown() || right.isUnknown()) {
      return new Value(0, false, 0, left.unknowns() + right.unknowns(), registers, stability);
    }
    long number = left.number() + right.number();
    long origins = left.origins() + right.origins();
    boolean hasNumber = left.hasNumber() || right.hasNumber();
    if (left.hasNumber() && right.hasNumber()) {
      hasNumber = number != 0;
      termsWereMerged |= hasNumber;
    }
    termsWereMerged |= left.isAddress() && right.isAddress() && origins != 0;
    return new Value(number, hasNumber, origins, 0, registers, stability);
  }

  private List<Term> addRegisters(List<Term> left, List<Term> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    List<Term> sum = new ArrayList<>(left);
    for (Term term : right) {
      int i = 0;
      while (i < sum.size() && !sum.get(i).register().name().equals(term.register().name())) {
        i++;
      }
      if (i == sum.size()) {
        sum.add(term);
      } else {
        sum.set(i, new Term(term.register(), term.scale() + sum.get(i).scale()));
        termsWereMerged = true;
      }
    }
    return sum;
  }

  private Value multiply(Value value, Value factor) {
    boolean plain = value.registers().isEmpty() && !value.isAddress();
    if (plain && factor.isUnknown() && factor.registers().isEmpty()) {
      return Value.UNKNOWN;
    }
    if (!factor.isScalar() || (!plain && factor.stability() != Value.CONSTANT)) {
      throw notSupported("a register or an address can only be scaled by a known constant");
    }
    for (Term term : value.registers()) {
      firstWasScaled |= term.register().name().equals(firstRegister.name());
    }
    return scale(value, factor.number(), Math.max(value.stability(), factor.stability()));
  }

  private static Value scale(Value value, long factor, int stability) {
    List<Term> registers = value.registers();
    if (!registers.isEmpty()) {
      registers = new ArrayList<>();
      for (Term term : value.registers()) {
        registers.add(new Term(term.register(), term.scale() * factor));
      }
    }
    // Zero times an unknown is still an unknown.
    long unknowns = value.unknowns() * (factor == 0 ? 1 : factor);
    return new Value(
        value.number() * factor,
        value.hasNumber(),
        value.origins() * factor,
        unknowns,
        registers,
        stability);
  }

  private static Value applyToScalars(int operator, Value left, Value right, int stability) {
    if (!left.registers().isEmpty() || !right.registers().isEmpty()) {
      throw notSupported("a register can only be added or scaled");
    }
    if (left.isAddress() || right.isAddress()) {
      throw invalid("operator needs a number, not an address; subtract `$$` first");
    }
    if (left.isUnknown() || right.isUnknown()) {
      return Value.UNKNOWN;
    }
    return Value.scalar(apply(operator, left.number(), right.number()), stability);
  }

  private static long apply(int operator, long left, long right) {
    return switch (operator) {
      case '|' -> left | right;
      case '^' -> left ^ right;
      case '&' -> left & right;
      case Lexer.SHIFT_LEFT -> left << right;
      case Lexer.SHIFT_RIGHT -> left >>> right;
      case '/' -> Long.divideUnsigned(left, divisor(right));
      case '%' -> Long.remainderUnsigned(left, divisor(right));
      case Lexer.SIGNED_DIVIDE -> left / divisor(right);
      case Lexer.SIGNED_REMAINDER -> left % divisor(right);
      default -> throw new IllegalArgumentException("not an operator: " + operator);
    };
  }

  private static long divisor(long value) {
    if (value == 0) {
      throw invalid("division by zero");
    }
    return value;
  }
}
