package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.notSupported;
import static ribbit.host.x86.assembler.Operand.UNSIZED;

import ribbit.host.x86.assembler.Expression.Binary;
import ribbit.host.x86.assembler.Expression.Here;
import ribbit.host.x86.assembler.Expression.Literal;
import ribbit.host.x86.assembler.Expression.SectionStart;
import ribbit.host.x86.assembler.Operand.Immediate;
import ribbit.host.x86.assembler.Operand.Memory;

/** Parses operands and, by precedence climbing, the expressions within them. */
final class OperandParser {
  /** Bounds the recursion, both here and in the {@link Evaluator}. */
  private static final int MAXIMUM_TERMS = 400;

  private final Lexer lexer;
  private final SymbolTable symbols;
  private int terms;

  /** Set by {@code bits 64}. */
  boolean in64BitMode;

  /** Set by {@code default rel}. */
  boolean relativeByDefault;

  OperandParser(Lexer lexer, SymbolTable symbols) {
    this.lexer = lexer;
    this.symbols = symbols;
  }

  Operand operand() {
    boolean strict = acceptKeyword("strict");
    int size = sizeKeyword();
    int reach = acceptKeyword("short") ? 1 : acceptKeyword("near") ? 4 : UNSIZED;
    if (reach == UNSIZED && lexer.accept('[')) {
      return memory(size);
    }
    String word = lexer.keyword();
    if (size == UNSIZED && reach == UNSIZED && isVector(word) && acceptKeyword(word)) {
      return new Operand.Vector(Integer.parseInt(word.substring("xmm".length())));
    }
    if (size == UNSIZED && reach == UNSIZED && isStacked(word) && acceptKeyword(word)) {
      return new Operand.Stacked(word.charAt(2) - '0');
    }
    Expression expression = expression();
    if (expression instanceof Register register
        && reach == UNSIZED
        && (size == UNSIZED || size == register.size())) {
      return register;
    }
    return new Immediate(size, expression, strict, reach);
  }

  private static boolean isVector(String word) {
    return word.startsWith("xmm") && word.matches("xmm(1[0-5]|[0-9])");
  }

  private static boolean isStacked(String word) {
    return word.startsWith("st") && word.length() == 3 && word.matches("st[0-7]");
  }

  Expression expression() {
    terms = 0;
    return binary(1);
  }

  boolean acceptKeyword(String keyword) {
    return lexer.keyword().equals(keyword) && lexer.accept(Lexer.WORD);
  }

  private Memory memory(int size) {
    int displacementSize = sizeKeyword();
    boolean relative = acceptKeyword("rel") || (!acceptKeyword("abs") && relativeByDefault);
    Expression address = expression();
    lexer.expect(']');
    return new Memory(size, address, displacementSize, relative);
  }

  private int sizeKeyword() {
    int size =
        switch (lexer.keyword()) {
          case "byte" -> 1;
          case "word" -> 2;
          case "dword" -> 4;
          case "qword" -> 8;
          default -> UNSIZED;
        };
    if (size != UNSIZED) {
      lexer.advance();
    }
    return size;
  }

  private Expression binary(int lowestPrecedence) {
    Expression left = unary();
    while (precedence(lexer.kind()) >= lowestPrecedence) {
      int operator = lexer.kind();
      lexer.advance();
      left = new Binary(operator, left, binary(precedence(operator) + 1));
    }
    return left;
  }

  private static int precedence(int kind) {
    return switch (kind) {
      case '|' -> 1;
      case '^' -> 2;
      case '&' -> 3;
      case Lexer.SHIFT_LEFT, Lexer.SHIFT_RIGHT -> 4;
      case '+', '-' -> 5;
      case '*', '/', '%', Lexer.SIGNED_DIVIDE, Lexer.SIGNED_REMAINDER -> 6;
      default -> 0;
    };
  }

  private Expression unary() {
    if (++terms > MAXIMUM_TERMS) {
      throw notSupported("expression is too long");
    }
    int kind = lexer.kind();
    if (kind != '+' && kind != '-' && kind != '~' && kind != '(') {
      return atom();
    }
    lexer.advance();
    if (kind == '(') {
      Expression inner = binary(1);
      lexer.expect(')');
      return inner;
    }
    Expression operand = unary();
    if (kind == '-' && operand instanceof Literal literal) {
      return new Literal(-literal.value());
    }
    return kind == '+'
        ? operand
        : new Binary(kind == '-' ? Binary.NEGATE : '^', new Literal(-1), operand);
  }

  private Expression atom() {
    Expression atom =
        switch (lexer.kind()) {
          case Lexer.NUMBER -> new Literal(lexer.number());
          case Lexer.STRING ->
              new Literal(Literals.characterConstant(lexer.string(), in64BitMode ? 8 : 4));
          case Lexer.WORD -> registerOrSymbol();
          case Lexer.SECTION_START -> new SectionStart();
          case '$' -> new Here();
          default -> throw lexer.unexpected();
        };
    lexer.advance();
    return atom;
  }

  private Expression registerOrSymbol() {
    Register register = Register.named(lexer.keyword());
    return register != null ? register : symbols.find(lexer.word(), lexer.line());
  }
}
