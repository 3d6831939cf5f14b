package ribbit.host.jvm.runtime;

import java.util.ArrayList;
import java.util.List;

/** How a program names a class, or a member with perhaps the types of its parameters. */
public final class MemberName {
  /** What comes before any list of types. */
  public final String path;

  /** The types as they are written, or null if any will do. */
  private final String[] types;

  public MemberName(String text) {
    int open = text.indexOf('(');
    path = (open < 0 ? text : text.substring(0, open)).strip();
    String list = open < 0 ? null : text.substring(open).replaceAll("^\\(|\\)\\s*$|\\s", "");
    types = list == null ? null : list.isEmpty() ? new String[0] : list.split(",", -1);
  }

  /** Says whether parameters of these types are meant. A package may be left out. */
  public boolean allows(List<String> typeNames) {
    if (types == null || types.length != typeNames.size()) {
      return types == null;
    }
    for (int i = 0; i < types.length; i++) {
      String written = "." + types[i].replace("...", "[]").replace('$', '.');
      if (!("." + typeNames.get(i).replace('$', '.')).endsWith(written)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the JVM's names that a class may have, since a dot may stand before a nested one. */
  public static List<String> binaryNames(String written) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder(written);
    for (int dot = name.length(); dot >= 0; dot = name.lastIndexOf(".")) {
      if (dot < name.length()) {
        name.setCharAt(dot, '$');
      }
      names.add(name.toString());
    }
    names.add("java.lang." + name);
    return names;
  }

  /** Writes a list of parameters, for messages and to put overloads in a fixed order. */
  public static String signatureOf(List<String> typeNames) {
    return "(" + String.join(",", typeNames).replace("java.lang.", "") + ")";
  }
}
