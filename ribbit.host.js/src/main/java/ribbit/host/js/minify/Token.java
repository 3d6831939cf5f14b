package ribbit.host.js.minify;

/** A piece of the output. It is edited in place, and removed by emptying its text. */
final class Token {
  enum Kind {
    WORD,
    NUMBER,
    STRING,
    REGEX,
    TEMPLATE,
    PUNCTUATOR,
    TERMINATOR,
    END
  }

  final Kind kind;
  final int start;
  final boolean startsLine;
  String text;

  /** Whether this word is both the key and the value of a property. */
  boolean isShorthand;

  /** The comments before it that mark a place for a source map, which stay. */
  String marks = "";

  Token(Kind kind, String text, int start, boolean startsLine) {
    this.kind = kind;
    this.text = text;
    this.start = start;
    this.startsLine = startsLine;
  }

  void remove() {
    text = "";
  }
}
