package ribbit.frontend.template;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.feature.Fragment;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.text.Spelling;
import ribbit.frontend.reader.Reader;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** Gives the meaning of one annotation. */
final class Annotations {
  private static final List<String> NAMES =
      List.of("feature", "primitives", "primitive", "location", "replace");

  private Annotations() {}

  /** What an annotation covers: its own line, and the rest if it spans several. */
  record Covered(String head, List<Fragment> rest) {
    List<Fragment> all() {
      List<Fragment> all = new ArrayList<>();
      all.add(new Fragment.Line(head));
      all.addAll(rest);
      return all;
    }
  }

  /** Parses the name and arguments at {@code inside}, which is a part of {@code whole}. */
  static Fragment parse(Position inside, Position whole, Covered covered) {
    Position word = firstWord(inside);
    String name = textOf(word);
    Position rest = after(word, inside);
    if (name.equals("replace")) {
      return replace(rest, whole, covered);
    }
    if (!NAMES.contains(name)) {
      throw new CompileException(
          word, "unknown annotation `" + name + "`" + Spelling.suggestion(name, NAMES));
    }
    List<Syntax> arguments = Reader.readAll(rest);
    if (arguments.isEmpty()) {
      throw new CompileException(whole, "the `" + name + "` annotation needs an argument");
    }
    Syntax first = arguments.get(0);
    List<Syntax> others = arguments.subList(1, arguments.size());
    List<String> uses =
        name.equals("feature") || name.equals("primitive")
            ? FeatureSyntax.takeUses(others)
            : List.of();
    if (!others.isEmpty()) {
      throw others.get(0).error("unexpected argument of the `" + name + "` annotation");
    }
    return switch (name) {
      case "feature" ->
          new Fragment.Feature(FeatureSyntax.condition(first), uses, covered.all(), whole);
      case "primitives" -> PrimitiveLists.parse(first, covered.rest(), whole);
      case "location" -> new Fragment.Location(first.identifier("the name of a location").name());
      default ->
          FeatureSyntax.primitive(
              first,
              uses,
              covered.head(),
              covered.rest().isEmpty() ? covered.all() : covered.rest());
    };
  }

  /** A bare pattern is host code, so it keeps its case and need not be a Scheme token. */
  private static Fragment replace(Position rest, Position whole, Covered covered) {
    Position word = firstWord(rest);
    boolean quoted = textOf(word).startsWith("\"");
    List<Syntax> arguments = Reader.readAll(quoted ? rest : after(word, rest));
    if (arguments.size() != (quoted ? 2 : 1)) {
      throw new CompileException(whole, "expected `replace PATTERN EXPRESSION`");
    }
    String pattern = quoted ? arguments.get(0).text("a pattern") : textOf(word);
    if (pattern.isEmpty()) {
      throw new CompileException(word, "the pattern of `replace` is empty");
    }
    return new Fragment.Replace(
        pattern, value(arguments.get(arguments.size() - 1)), covered.all(), whole);
  }

  private static Fragment.Value value(Syntax form) {
    if (form instanceof Identifier feature) {
      return new Fragment.FeatureValue(feature.name());
    }
    if (form instanceof Syntax.Atom atom) {
      return new Fragment.Literal(
          atom.value() instanceof Datum.Int number
              ? number.toString()
              : form.text("a number, or text"));
    }
    List<Syntax> items = form.list("a string, a number, a feature or a call");
    String name = items.get(0).identifier("the name of a function").name();
    List<Fragment.Value> arguments = new ArrayList<>();
    for (Syntax item : items.subList(1, items.size())) {
      arguments.add(value(item));
    }
    return switch (name) {
      case "encode", "encode-as-string" ->
          application(form, Fragment.Function.ENCODE, 1, arguments);
      case "encode-writable-ascii" ->
          application(form, Fragment.Function.ENCODE_WRITABLE_ASCII, 1, arguments);
      case "encode-as-bytes" -> application(form, Fragment.Function.ENCODE_AS_BYTES, 4, arguments);
      case "encode-as-base64" ->
          application(form, Fragment.Function.ENCODE_AS_BASE64, 0, arguments);
      case "encode-as-septets" ->
          application(form, Fragment.Function.ENCODE_AS_SEPTETS, 0, arguments);
      case "list->host" -> application(form, Fragment.Function.LIST_TO_HOST, 4, arguments);
      case "rvm-code-to-bytes" -> application(form, Fragment.Function.CODE_TO_BYTES, 2, arguments);
      default -> throw items.get(0).error("unknown function `" + name + "` in an annotation");
    };
  }

  private static Fragment.Value application(
      Syntax form, Fragment.Function function, int count, List<Fragment.Value> arguments) {
    if (arguments.size() != count) {
      throw form.error("this function takes " + Arity.exactly(count) + ", not " + arguments.size());
    }
    return new Fragment.Application(function, arguments);
  }

  private static Position firstWord(Position stretch) {
    String text = stretch.source().text();
    int start = stretch.start();
    while (start < stretch.end() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < stretch.end() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return new Position(stretch.source(), start, end);
  }

  private static Position after(Position word, Position stretch) {
    return new Position(stretch.source(), word.end(), stretch.end());
  }

  private static String textOf(Position place) {
    return place.source().text().substring(place.start(), place.end());
  }
}
