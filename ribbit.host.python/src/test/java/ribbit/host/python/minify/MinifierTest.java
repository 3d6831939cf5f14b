package ribbit.host.python.minify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;

class MinifierTest {
  private static void check(String expected, String program) {
    assertEquals(expected + "\n", Minifier.minify(new Source("test.py", program), List.of()));
  }

  @Test
  void joinsSimpleStatements() {
    check(
        "while 1:\n if a:a=1;continue\n break",
        "while True:  # loop\n    if x:\n        x = 1;\n\n        continue\n    break\n");
  }

  @Test
  void removesTypesAndTheirImports() {
    check(
        "class a(list):size:int=0\ndef b(a,c=lambda d:1):e=[]",
        """
        from typing import Any, Callable
        class Large(list[Any]):
            size: int = 0
        def run(x: dict[int, Any], y: Callable = lambda z: 1) -> Any:
            items: list[Any] = []
        """);
  }

  @Test
  void keepsImportsInUse() {
    check("from typing import cast;cast(int,1)", "from typing import Any, cast\ncast(int, 1)");
  }

  @Test
  void leavesKeywordArgumentsAttributesAndBuiltins() {
    check(
        "def a(key,b):return len(b.item)\na(key=1)",
        "def run(key, item):\n  return len(item.item)\nrun(key=1)");
  }

  @Test
  void leavesStringsAndTheNamesInThem() {
    check(
        "one=1;print(f\"{one:'>3} {\"#\"}\",'''a\n  # b''','' 'c')",
        "one = 1\nprint(f\"{one:'>3} {\"#\"}\", '''a\n  # b''', '' 'c')");
  }

  @Test
  void keepsTokensApart() {
    check("1 if 1. else 1 .real+1e-3", "1 if 1. else \\\n 1 .real + 1e-3");
  }

  @Test
  void renamesNothingThatReflectionMayReach() {
    check("one=1;eval('one')", "one = 1\neval('one')");
    check("def run(one):pass\nrun(**{'one':1})", "def run(one): pass\nrun(**{'one': 1})");
  }

  @Test
  void keepsTheWordsAndTypesOfForeignCode() {
    String own = "shared = hidden = 1\n";
    Source source = new Source("test.py", own + "a: int = shared\n");
    Position foreign = new Position(source, own.length(), source.text().length());
    assertEquals("shared=b=1;a:int=shared\n", Minifier.minify(source, List.of(foreign)));
  }

  @Test
  void reportsWhereBadCodeIs() {
    for (String bad : List.of("'open", "'''open\n", "(1,\n", ")")) {
      CompileException error =
          assertThrows(CompileException.class, () -> check("", "x\ny = " + bad));
      assertEquals("test.py:2:5", error.diagnostics().get(0).position().orElseThrow().toString());
    }
  }
}
