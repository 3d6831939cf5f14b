package ribbit.backend.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;

/** The ways in which a template can hold a RIBN. */
public enum Storage {
  TEXT,
  BYTES,
  /** Whichever the compiler chooses. */
  EITHER;

  /** Returns what the annotation that embeds the RIBN asks for, when these features are on. */
  public static Storage of(Template template, Set<String> features) {
    List<Storage> found = new ArrayList<>();
    template.walkKept(
        features,
        fragment -> {
          if (fragment instanceof Fragment.Replace replace) {
            collect(replace.value(), replace.position(), found);
          }
        });
    if (found.isEmpty()) {
      throw new CompileException(
          "the template has no `replace` annotation that embeds the program with `encode` or `encode-as-bytes`");
    }
    return Collections.min(found);
  }

  /** Returns the characters in which the template holds text, if it names its own. */
  public static Optional<String> alphabetOf(Template template, Set<String> features) {
    List<String> found = new ArrayList<>();
    template.walkKept(
        features,
        fragment -> {
          if (fragment instanceof Fragment.Replace replace
              && replace.value() instanceof Fragment.Application call
              && call.function() == Fragment.Function.ENCODE_WRITABLE_ASCII) {
            found.add(alphabetWithout(call.arguments().get(0), replace.position()));
          }
        });
    return found.stream().findFirst();
  }

  private static String alphabetWithout(Fragment.Value excluded, Position position) {
    if (!(excluded instanceof Fragment.Literal characters)) {
      throw new CompileException(position, "expected the characters to leave out, as a string");
    }
    StringBuilder alphabet = new StringBuilder();
    IntStream.rangeClosed(' ', '~')
        .filter(character -> characters.text().indexOf(character) < 0)
        .forEach(alphabet::appendCodePoint);
    if (alphabet.indexOf(",") < 0 || alphabet.indexOf(";") < 0) {
      throw new CompileException(position, "a RIBN needs `,` and `;` to end its names");
    }
    return alphabet.toString();
  }

  private static void collect(Fragment.Value value, Position position, List<Storage> found) {
    if (!(value instanceof Fragment.Application call)) {
      return;
    }
    if (call.function() == Fragment.Function.ENCODE_AS_BASE64
        || call.function() == Fragment.Function.ENCODE_AS_SEPTETS) {
      found.add(EITHER);
      return;
    }
    if (call.function() == Fragment.Function.ENCODE_WRITABLE_ASCII) {
      found.add(TEXT);
      return;
    }
    boolean asText = call.function() == Fragment.Function.ENCODE;
    if (!asText && call.function() != Fragment.Function.ENCODE_AS_BYTES) {
      call.arguments().forEach(argument -> collect(argument, position, found));
      return;
    }
    String base =
        call.arguments().get(0) instanceof Fragment.Literal literal ? literal.text() : "auto";
    if (base.equals("92") || (asText && base.equals("auto"))) {
      found.add(TEXT);
    } else if (!asText && (base.equals("256") || base.equals("auto"))) {
      found.add(base.equals("256") ? BYTES : EITHER);
    } else {
      throw new CompileException(position, "a RIBN cannot be written in base " + base + " here");
    }
  }
}
