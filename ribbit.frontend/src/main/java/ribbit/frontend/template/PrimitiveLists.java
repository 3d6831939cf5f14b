package ribbit.frontend.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import ribbit.api.Position;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.api.ir.StandardPrimitives;
import ribbit.frontend.syntax.Syntax;

/** Gives the meaning of a {@code primitives} annotation, and of a template's having none. */
public final class PrimitiveLists {
  private PrimitiveLists() {}

  /** Returns the list that a template with no annotation for its primitives is taken to have. */
  public static Fragment implied(Position place) {
    List<Fragment> core = new ArrayList<>();
    for (String name : StandardPrimitives.CORE) {
      int parameters = StandardPrimitives.arity(name).orElseThrow();
      core.add(new Fragment.Primitive(name, parameters, List.of(), "", List.of(), place));
    }
    return new Fragment.Primitives(List.of(), core, true, place);
  }

  static Fragment parse(Syntax pattern, List<Fragment> body, Position whole) {
    List<Syntax> items = pattern.list("`(gen PART ...)`");
    if (items.isEmpty() || !items.get(0).isNamed("gen")) {
      throw pattern.error("expected `(gen PART ...)`");
    }
    List<Fragment.Part> parts = new ArrayList<>();
    for (Syntax item : items.subList(1, items.size())) {
      parts.add(part(item));
    }
    separateEnding(parts, body);
    return new Fragment.Primitives(parts, body, false, whole);
  }

  private static Fragment.Part part(Syntax item) {
    for (Fragment.Field field : Fragment.Field.values()) {
      if (item.isNamed(field.name().toLowerCase(Locale.ROOT))) {
        return field;
      }
    }
    return new Fragment.Literal(item.text("`index`, `arity`, `head`, `body` or text"));
  }

  /**
   * In the paper's implementation, text on the same line after {@code body} falls in the comment
   * that closes a primitive. A template that was written for that has the text in its primitives.
   */
  private static void separateEnding(List<Fragment.Part> parts, List<Fragment> body) {
    int start = parts.indexOf(Fragment.Field.BODY) + 1;
    int end = start;
    StringBuilder text = new StringBuilder();
    while (start > 0 && end < parts.size() && parts.get(end) instanceof Fragment.Literal literal) {
      text.append(literal.text());
      end++;
    }
    String ending = text.toString().lines().findFirst().orElse("");
    if (ending.isBlank() || !mostEndWith(ending, body)) {
      return;
    }
    parts.subList(start, end).clear();
    parts.add(start, new Fragment.Ending(ending));
    parts.add(
        start + 1,
        new Fragment.Literal(text.substring(Math.min(text.length(), ending.length() + 1))));
  }

  private static boolean mostEndWith(String ending, List<Fragment> body) {
    List<Fragment> primitives = new ArrayList<>();
    new Template(body, List.of()).walk(primitives::add);
    primitives.removeIf(fragment -> !(fragment instanceof Fragment.Primitive));
    return 2 * primitives.stream().filter(primitive -> endsWith(primitive, ending)).count()
        > primitives.size();
  }

  /** The last line may be only what is left of the comment that closes the primitive. */
  private static boolean endsWith(Fragment primitive, String ending) {
    List<String> lines = new ArrayList<>();
    new Template(primitive.body(), List.of())
        .walk(fragment -> lines.add(fragment instanceof Fragment.Line line ? line.text() : ""));
    String wanted = withoutSpaces(ending);
    return withoutSpaces(String.join("", lines)).endsWith(wanted)
        || withoutSpaces(String.join("", lines.subList(0, lines.size() - 1))).endsWith(wanted);
  }

  private static String withoutSpaces(String text) {
    return text.replaceAll("\\s", "");
  }
}
