package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The symbols of one source by name, with local names resolved against the label before them. */
final class SymbolTable {
  /** NASM's keywords, prefixes, segment registers and standard macros. */
  private static final Set<String> RESERVED =
      Set.of(
          ("? a16 a32 a64 abs absolute align alignb asp at bits bnd byte common cpu cs default ds"
                  + " dup dword endstruc es evex extern far float fs global gs iend incbin istruc"
                  + " lock long near nobnd nosplit o16 o32 o64 org osp oword ptr qword rel rep repe"
                  + " repne repnz repz required sectalign section seg segment short ss static"
                  + " strict struc times to tword use16 use32 use64 useabs usebnd usenobnd userel"
                  + " wait word wrt xacquire xrelease yword zword db dw dd dq dt do dy dz equ resb"
                  + " resw resd resq rest reso resy resz")
              .split(" "));

  /** Followed by a number, these name the registers that we do not handle. */
  private static final Set<String> REGISTER_FAMILIES =
      Set.of("bnd", "cr", "dr", "k", "mm", "segr", "st", "tmm", "tr", "xmm", "ymm", "zmm");

  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private String scope = "";

  /** Returns the symbol for a name as written, which need not be defined yet. */
  Symbol find(String name, int line) {
    String fullName = name.charAt(0) == '.' ? scope + name : name;
    Symbol symbol = symbols.get(fullName);
    if (symbol == null) {
      if (isReserved(name.toLowerCase(Locale.ROOT))) {
        throw notSupported("`" + name + "` is not supported here");
      }
      symbol = new Symbol(fullName, line);
      symbols.put(fullName, symbol);
    }
    return symbol;
  }

  /** Like {@link #find}, and makes a label that is not local the scope of local names. */
  Symbol label(String name, int line) {
    if (name.charAt(0) != '.') {
      scope = name;
    }
    return find(name, line);
  }

  void checkAllDefined() {
    for (Symbol symbol : symbols.values()) {
      if (!symbol.isDefined()) {
        throw invalid("undefined symbol `" + symbol.name + "`").at(symbol.line);
      }
    }
  }

  private static boolean isReserved(String name) {
    return RESERVED.contains(name)
        || Register.named(name) != null
        || isOtherRegister(name)
        || name.startsWith("..")
        || (name.startsWith("__") && name.endsWith("__"));
  }

  private static boolean isOtherRegister(String name) {
    int end = name.length();
    while (name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
      end--;
    }
    int digits = name.length() - end;
    String family = name.substring(0, end);
    return digits >= 1
        && digits <= (family.equals("k") ? 1 : 2)
        && REGISTER_FAMILIES.contains(family);
  }
}
