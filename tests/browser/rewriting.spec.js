// The rewriting of C and C++ in habits.js, by itself. These need no browser and no compiler.
import { readFileSync } from "node:fs";

import { expect, test } from "@playwright/test";

// No package marks the page's scripts as modules, so Node is given the text.
const code = readFileSync(new URL("../../static/app/habits.js", import.meta.url), "base64");
const { adapted, repaired } = await import(`data:text/javascript;base64,${code}`);

/** The first file's new text, and the allowances. No rewriting may move a line. */
function rewritten(rewrite, text, others = {}) {
  const allowances = [];
  const sources = Object.entries({ "src/main.cpp": text, ...others }).map(([path, text]) => ({ path, text }));
  const changed = rewrite(sources, (...words) => allowances.push(words.join(" ")))?.[0].text;
  const lines = (text) => text.replace(/\nint main\(int count.*\n$/, "").split("\n").length;
  expect(lines(changed ?? text)).toBe(lines(text));
  return [changed, allowances];
}
const adapt = (text, others) => rewritten(adapted, text, others);
const repair = (text, line, error) => rewritten((sources, allow) => repaired(sources, `/src/src/main.cpp:${line}:5: error: ${error}`, allow), text);

test("standard code is left as it is", () => {
  const text = '#include <cstdio>\nint main() {\n  char line[9];\n  fgets(line, 9, stdin);\n  printf("%lld", 1LL);\n}\n';
  expect(adapt(text)).toEqual([text, []]);
  expect(repair(text, 3, "expected ';'")).toEqual([undefined, []]);
});

test("comments and literals are not rewritten", () => {
  const text = '// void main() calls itoa(1)\n/* gets(s)\n void main() */\nint main() { puts("strrev(s) \\" itoa(1)"); return \'"\'; }';
  expect(adapt(text)).toEqual([text, []]);
});

test("a main that is void or has no type returns an int", () => {
  const [voided, allowances] = adapt("void main(int n, char **w) {}");
  expect([voided, allowances]).toEqual(["void sprintfit_main(int n, char **w) {}\nint main(int count, char **words) { sprintfit_main(count, words); return 0; }\n", ["mainWithoutInt"]]);
  expect(adapt("#include <stdio.h>\nmain() {}")).toEqual(["#include <stdio.h>\nint main() {}", ["mainWithoutInt"]]);
  expect(adapt("int\nmain() {}")).toEqual(["int\nmain() {}", []]);
});

test("headers are found as on Windows, the nearest first", () => {
  const others = { "old/Event.h": "", "src/Event.h": "" };
  expect(adapt('#include "EVENT.H"', others)).toEqual(['#include "/src/src/Event.h"', []]);
  expect(adapt('#include "pch.h"\n#include <Windows.h>')).toEqual(["\n#include <windows.h>", ["header pch.h", "header Windows.h"]]);
  expect(adapt("#include <bits\\stdc++.h>")).toEqual(["#include <bits/stdc++.h>", ["headerCase bits\\stdc++.h"]]);
  expect(adapt('#include "Missing.h"')).toEqual(['#include "Missing.h"', []]);
});

test("one of Microsoft's functions is supplied, unless the program has its own", () => {
  expect(adapt('int main() { _itoa(1, s, 10); scanf("%I64d", &n); }')).toEqual(['int main() { sprintfit_itoa(1, s, 10); scanf("%lld", &n); }', ["function _itoa"]]);
  expect(adapt("int main() { itoa(1); }", { "own.cpp": "void itoa(int n) {}" })).toEqual(["int main() { itoa(1); }", []]);
});

test("a global that clashes with the library is renamed, unless a member has its name", () => {
  const clash = "reference to 'list' is ambiguous";
  expect(repair("#include <list>\nint list, lists; // list\nint n = list;", 3, clash)).toEqual(["#include <list>\nint list_, lists; // list\nint n = list_;", ["renamed list"]]);
  expect(repair("int list;\nstd::list<int> all;", 1, clash)).toEqual([undefined, []]);
});

test("an array of variable size is zeroed on its own line, and only if it asked for zeros", () => {
  const error = "variable-sized object may not be initialized";
  const [text, allowances] = repair("int a[2] = {0};\nint busy[n + 1][24] = {{0}}, k;", 2, error);
  expect(text).toMatch(/^int a\[2\] = \{0\};\nint busy\[n \+ 1\]\[24\], \*\w+ = .*memset\(busy, 0, sizeof busy\), k;$/);
  expect(allowances).toEqual(["variableArray"]);
  expect(repair("int ones[n] = {1};", 1, error)[0]).toBeUndefined();
});
