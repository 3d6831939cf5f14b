package ribbit.cli.r7rs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/**
 * Where libraries are found, what a program sees of them, and what is said when that goes wrong.
 */
class LibrariesTest extends InWorkspace {
  private static final String BASE = "(import (scheme base) (scheme write))\n";

  private void library(String file, String name, String declarations) {
    space.write(file, "(define-library " + name + "\n" + BASE + declarations + ")");
  }

  private Outcome repl(String flags, String input) {
    return space.run("(repl)", flags, input);
  }

  @Test
  void looksBesideTheProgramAndThenInEachFolder() {
    library("a/1.sld", "(a 1)", "(export x) (begin (define x 'beside))");
    library("one/a/1.sld", "(a 1)", "(export x) (begin (define x 'one))");
    library("one/b.sld", "(b)", "(export y) (begin (define y 'one))");
    library("two/b.sld", "(b)", "(export y) (begin (define y 'two))");
    library("two/C.sld", "(C)", "(export Z) (include \"c/z.scm\")");
    space.write("two/c/z.scm", "(include \"inner.scm\")");
    space.write("two/c/inner.scm", "(define Z 'Two)");
    String program = BASE + "(import (a 1) (b) (C)) (write (list x y Z))";
    assertEquals("(beside one Two)", space.output(program, "-I @one -I @two"));
    assertEquals("(beside one Two)", repl("-I @one -I @two", program).ok());
    space.compile(program, "-I @three").assertFails(2, "names no folder");
  }

  @Test
  void readsFilesAsPeopleSaveThem() {
    String text = "(define-library (a)\r\n(import (scheme base)) (export x) (include \"é x.scm\"))";
    space.write("a.sld", "\ufeff" + text);
    space.write("é x.scm", "; old Mac\r(define x \"λ\r\")");
    String program = BASE + "(import (a)) (write x)";
    assertEquals("\"λ\\n\"", space.output(program, ""));
    assertEquals("\"λ\\n\"", repl("", program).ok());
    space.write("a.sld", text.getBytes(StandardCharsets.UTF_16));
    space.write("é x.scm", "\ufeff(define x \"🐸\r\n\")".getBytes(StandardCharsets.UTF_16LE));
    assertEquals("\"🐸\\n\"", space.execute(program, Repl.PATH).ok());
    assertEquals("\"🐸\\n\"", space.output(program, ""));
    space.write("a.sld", text.getBytes(StandardCharsets.ISO_8859_1));
    space.compile(program, "").assertFails(1, "a.sld:2:");
    assertTrue(repl("", program).err().contains("Latin-1 or another code page at a.sld:2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (import (no such)) | program.scm:2:9: error: cannot find the library (no such); no `no/such.sld` | cannot find the library (no such)
          (import (scheme writ)) | did you mean `(scheme write)`? | cannot find the library (scheme writ)
          (import (ring a)) | b.sld:3:9: error: cyclic import: (ring a) imports (ring b) imports (ring a) | ring/b.sld:3: error: import: cyclic import: ((ring a) (ring b) (ring a))
          (import (scheme base) (mine)) | program.scm:2:23: error: `car` is imported from (scheme base), and with another meaning from (mine) | imported twice, with different meanings: car
          (import (only (mine) cdr)) | program.scm:2:22: error: `cdr` is not among these imports | not among these imports: cdr
          (import (hollow)) | hollow.sld:3:9: error: (hollow) exports `x`, but neither defines nor imports it | hollow.sld:1: error: export: neither defined nor imported: x
          (import (misfiled)) | does not define the library (misfiled) | is not in "misfiled.sld"
          (import (loose)) | loose.sld:3:1: error: expected `export` | loose.sld:3: error: define-library: not a declaration: (define x 1)
          (import (only (mine) n)) (set! n 2) | program.scm:2:32: error: `n` is imported from (mine) | cannot assign an imported variable: n
          (import (a "b")) | program.scm:2:12: error: the name of a library | expected the name of a library
          (let () (import (mine)) 1) | program.scm:2:9: error: `import` is allowed only at the top level | allowed only at top level
          (import (forgetful)) | forgetful.sld:3:9: error: unbound variable `read`; it needs (import (scheme read)) | forgetful.sld:3: error: unbound variable: read; it needs (import (scheme read))
          (import (bare)) | bare.sld:1:43: error: unbound variable `define`; it needs (import (scheme base)) | unbound variable: define; it needs (import (scheme base))
          (define-record-type p #f #f (x a) (x b)) | `x` is bound twice | bound twice: x
          (define-record-type (p q) #f #f) | has a name and no parent: (p q) | has a name and no parent: (p q)
          (include "self.scm") | cyclic include | cyclic include: "self.scm"
          (syntax-error "no good:" (1 x)) | program.scm:2:1: error: no good: (1 x) | error: no good: (1 x)
          (define-record-type p (make y) p? (x px)) | the record has no field y | the record has no field y
          """)
  void explainsAMistake(String form, String compiled, String evaluated) {
    library("ring/a.sld", "(ring a)", "(import (ring b))");
    library("ring/b.sld", "(ring b)", "(import (ring a))");
    library("mine.sld", "(mine)", "(export car n) (begin (define car 1) (define n 1))");
    library("hollow.sld", "(hollow)", "(export x)");
    library("misfiled.sld", "(other)", "");
    library("loose.sld", "(loose)", "(define x 1)");
    library("forgetful.sld", "(forgetful)", "(begin (read))");
    space.write("bare.sld", "(define-library (bare) (export f) (begin (define (f) 1)))");
    space.write("self.scm", "(include \"self.scm\")");
    space.compile(BASE + form, "").assertFails(1, compiled);
    space.execute(BASE + form, Repl.PATH).assertFails(0, evaluated);
  }

  @Test
  void namesAMissingImportEvenIfTheOperandsMakeNoSense() {
    space
        .compile(BASE + "(case-lambda (() 1))", "")
        .assertFails(
            1,
            ":2:2: error: unbound variable `case-lambda`; it needs (import (scheme case-lambda))");
    space
        .compile("(import (scheme write)) (define-syntax m (syntax-rules () ((_) ())))", "")
        .assertFails(1, "it needs (import (scheme base))");
    space
        .compile("(import (prefix (scheme base) s:)) (car 1)", "")
        .assertFails(1, "imported as `s:car`");
    space.compile(BASE + "(define-macro (m) 1)", "").assertFails(1, "it needs (import (ribbit))");
  }

  @Test
  void aLibraryRunsOnceWhenItIsFirstImported() {
    String program =
        """
        (define-library (idle) (import (scheme base) (scheme write)) (begin (display "idle")))
        (define-library (a) (import (scheme base) (scheme write)) (begin (display "a")))
        (define-library (b) (import (scheme base) (scheme write) (a)) (begin (display "b")))
        (import (scheme write))
        (display 1)
        (import (b) (a))
        (display 2)
        (import (a))
        """;
    assertEquals("1ab2", space.output(program, ""));
    assertEquals("1ab2", space.execute(program, Repl.PATH).ok());
  }

  @Test
  void aRedefinedImportChangesOnlyTheProgramsOwnCode() {
    library(
        "a.sld", "(a)", "(export f g) (begin (define (f) (length '(1))) (define (g) (list (f))))");
    String program =
        BASE
            + """
            (import (a))
            (write (f))
            (define (early) (f))
            (define (f) 'own)
            (define (length x) 'none)
            (write (list (early) (g) (length 1)))
            """;
    assertEquals("1(own (1) none)", space.output(program, ""));
    assertEquals("1(own (1) none)", space.execute(program, Repl.PATH).ok());
  }

  @Test
  void anImportedProcedureThatItsLibraryReplacesIsSeenToChange() {
    library(
        "a.sld",
        "(a)",
        """
        (export f g next! next-g!)
        (begin (define (f) 1)
               (define (g) 1)
               (define-syntax put! (syntax-rules () ((_ place value) (set! place value))))
               (define (next!) (put! f (lambda () 2)))
               (define-syntax next-g! (syntax-rules () ((_) (set! g (lambda () 3))))))
        """);
    String program =
        BASE + "(import (a)) (define (both) (list (f) (g))) (next!) (next-g!) (write (both))";
    assertEquals("(2 3)", space.output(program, ""));
    assertEquals("(2 3)", space.execute(program, Repl.PATH).ok());
  }

  @Test
  void aLoadedFilesImportIsBlamedWhereItStands() {
    space.write("main.scm", BASE + "(import (none))");
    space
        .execute("(load \"main.scm\")", Repl.PATH)
        .assertFails(0, "main.scm:2: error: import: cannot find the library (none)");
  }

  @Test
  void aLibraryMayHavePrimitivesAndMacrosOfRibbitsOwn() {
    library(
        "a.sld",
        "(a)",
        """
        (import (ribbit))
        (export twice swapped)
        (begin (define-primitive (twice n) "(n) => 2 * n")
               (define-macro (swapped a b) (list 'list b a)))
        """);
    assertEquals(
        "(2 6)", space.output(BASE + "(import (a)) (write (swapped (twice 3) 2))", "-t js"));
  }
}
