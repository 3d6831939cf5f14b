package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.ArrayList;
import java.util.List;
import ribbit.host.x86.assembler.Expression.Literal;
import ribbit.host.x86.assembler.Mnemonic.Form;
import ribbit.host.x86.assembler.Statement.Align;
import ribbit.host.x86.assembler.Statement.Data;
import ribbit.host.x86.assembler.Statement.Equate;
import ribbit.host.x86.assembler.Statement.Field;
import ribbit.host.x86.assembler.Statement.Instruction;
import ribbit.host.x86.assembler.Statement.Label;
import ribbit.host.x86.assembler.Statement.Repeat;

/** Parses the lines of a source and adds their statements to a {@link Program}. */
final class Parser {
  private static final int NOP = 0x90;

  private final Lexer lexer;
  private final SymbolTable symbols;
  private final OperandParser operands;
  private final Program program = new Program();

  private Parser(String source, SymbolTable symbols) {
    this.symbols = symbols;
    lexer = new Lexer(source);
    operands = new OperandParser(lexer, symbols);
  }

  static Program parse(String source, SymbolTable symbols) {
    return new Parser(source, symbols).lines();
  }

  private Program lines() {
    try {
      while (lexer.nextLine()) {
        if (lexer.kind() != Lexer.END_OF_LINE) {
          line();
        }
      }
    } catch (AssemblyException refusal) {
      throw refusal.at(lexer.line());
    }
    symbols.checkAllDefined();
    program.finishFirstPass();
    return program;
  }

  private void line() {
    String name = lexer.word();
    String keyword = takeKeyword();
    if (lexer.accept(':') || (mayFollowBareLabel() && Mnemonic.named(keyword) == null)) {
      labelledLine(name);
    } else if (!setting(keyword)) {
      add(statement(keyword));
    }
  }

  /** Before anything else, a word without a colon might be a mnemonic that we do not know. */
  private boolean mayFollowBareLabel() {
    return switch (lexer.keyword()) {
      case "equ", "db", "dw", "dd", "dq", "resb", "resw", "resd", "resq", "times" -> true;
      default -> false;
    };
  }

  private void labelledLine(String name) {
    if (operands.acceptKeyword("equ")) {
      add(new Equate(symbols.find(name, lexer.line()), operands.expression()));
      return;
    }
    program.add(new Label(symbols.label(name, lexer.line())), lexer.line());
    if (lexer.kind() != Lexer.END_OF_LINE) {
      add(statement(takeKeyword()));
    }
  }

  private void add(Statement statement) {
    expectEndOfLine();
    program.add(statement, lexer.line());
  }

  /** Obeys a directive that emits nothing, or returns false if the keyword names none. */
  private boolean setting(String keyword) {
    switch (keyword) {
      case "bits" -> {
        operands.in64BitMode = lexer.kind() == Lexer.NUMBER && lexer.number() == 64;
        if (!operands.in64BitMode) {
          throw notSupported("only `bits 64` is supported");
        }
        lexer.advance();
      }
      case "default" -> {
        operands.relativeByDefault = operands.acceptKeyword("rel");
        if (!operands.relativeByDefault && !operands.acceptKeyword("abs")) {
          throw lexer.unexpected();
        }
      }
      case "org" -> program.setOrigin(program.constant(operands.expression()), lexer.line());
      default -> {
        return false;
      }
    }
    expectEndOfLine();
    return true;
  }

  private Statement statement(String keyword) {
    return switch (keyword) {
      case "times" -> new Repeat(operands.expression(), dataOrInstruction(takeKeyword()));
      case "resb", "resw", "resd", "resq" ->
          new Repeat(operands.expression(), constantData(0, width(keyword)));
      case "align" -> {
        int alignment = alignment();
        Statement filler =
            lexer.accept(',') ? dataOrInstruction(takeKeyword()) : constantData(NOP, 1);
        yield new Align(alignment, filler);
      }
      case "alignb" -> new Align(alignment(), constantData(0, 1));
      default -> dataOrInstruction(keyword);
    };
  }

  private int alignment() {
    long alignment = program.constant(operands.expression());
    if (Long.bitCount(alignment) != 1) {
      throw notSupported("alignment is not a power of two");
    }
    return Program.checkSize(alignment);
  }

  private Statement dataOrInstruction(String keyword) {
    return switch (keyword) {
      case "db", "dw", "dd", "dq" -> data(width(keyword));
      case "rep", "repe", "repz" -> instruction(0xf3, takeKeyword());
      case "repne", "repnz" -> instruction(0xf2, takeKeyword());
      default -> instruction(0, keyword);
    };
  }

  /** The width that the last letter of a directive such as {@code dw} or {@code resq} names. */
  private static int width(String directive) {
    return 1 << "bwdq".indexOf(directive.charAt(directive.length() - 1));
  }

  private static Data constantData(int value, int width) {
    ByteSink bytes = new ByteSink(width);
    bytes.add(value, width);
    return new Data(bytes, List.of());
  }

  private Data data(int width) {
    ByteSink bytes = new ByteSink(16);
    List<Field> fields = new ArrayList<>();
    do {
      if (lexer.kind() == Lexer.STRING && lexer.endsItem()) {
        bytes.add(lexer.string());
        bytes.add(0, -bytes.size() & (width - 1));
        lexer.advance();
      } else if (lexer.startsSignedString()) {
        // NASM 2.16.01 loses the quotes here, and reads -'1' as -1.
        throw notSupported("a signed character constant in data needs parentheses");
      } else {
        Expression item = operands.expression();
        if (item instanceof Literal literal && Emitter.fits(literal.value(), width)) {
          bytes.add(literal.value(), width);
        } else {
          fields.add(new Field(bytes.size(), width, item));
          bytes.add(0, width);
        }
      }
      Program.checkSize(bytes.size());
    } while (lexer.accept(','));
    return new Data(bytes, fields);
  }

  private Instruction instruction(int repeatPrefix, String name) {
    Mnemonic mnemonic = Mnemonic.named(name);
    if (mnemonic == null) {
      throw notSupported("unknown mnemonic or directive `" + name + "`");
    }
    if (!operands.in64BitMode) {
      throw notSupported("instruction before `bits 64`");
    }
    if (repeatPrefix != 0 && mnemonic.form() != Form.STRING) {
      throw notSupported("repeat prefix before `" + name + "`");
    }
    List<Operand> list = new ArrayList<>(3);
    if (lexer.kind() != Lexer.END_OF_LINE) {
      do {
        list.add(operands.operand());
      } while (lexer.accept(','));
    }
    return new Instruction(repeatPrefix, mnemonic, list);
  }

  private String takeKeyword() {
    String keyword = lexer.keyword();
    lexer.expect(Lexer.WORD);
    return keyword;
  }

  private void expectEndOfLine() {
    if (lexer.kind() != Lexer.END_OF_LINE) {
      throw lexer.unexpected();
    }
  }
}
