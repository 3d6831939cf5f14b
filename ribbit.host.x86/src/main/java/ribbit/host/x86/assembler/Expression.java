package ribbit.host.x86.assembler;

/** An expression, as written. Its operators are the token kinds of the {@link Lexer}. */
sealed interface Expression
    permits Register,
        Symbol,
        Expression.Literal,
        Expression.Here,
        Expression.SectionStart,
        Expression.Binary {

  record Literal(long value) implements Expression {}

  /** {@code $}: the address at which the line starts. */
  record Here() implements Expression {}

  /** {@code $$}: the address at which the program starts. */
  record SectionStart() implements Expression {}

  record Binary(int operator, Expression left, Expression right) implements Expression {
    /** Negation, as a product with -1 that leaves the choice of a base register alone. */
    static final int NEGATE = -1;
  }
}
