package ribbit.backend.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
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

  private static void collect(Fragment.Value value, Position position, List<Storage> found) {
    if (!(value instanceof Fragment.Application call)) {
      return;
    }
    if (call.function() == Fragment.Function.ENCODE_AS_BASE64
        || call.function() == Fragment.Function.ENCODE_AS_SEPTETS) {
      found.add(EITHER);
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
