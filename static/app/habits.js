// What g++ and Visual C++ let through, and Clang does not. No rewriting here adds or removes a line, so that the
// compiler's line numbers stay the candidate's. src/grading/allowance.rs has the names of the allowances.

/** @typedef {{ path: string, text: string }} Source */
/** @typedef {(allowance: string, subject?: string) => void} Allow */

/** Comments and literals, in which nothing is rewritten. */
const TEXT = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
/** Headers that Visual Studio makes or has, and that a solution needs nothing from. */
const NEEDLESS = /^(pch|stdafx|targetver|sdkddkver|framework|crtdbg|io|process|direct|dos|intrin|corecrt)\.h$/;
const SUPPLIED = /^(windows|tchar|conio)\.h$/;
/** compilers/include/microsoft.h has these, each with a prefix in place of its underscores. */
const FUNCTIONS = /\b(_?(?:itoa_s|itoa|ltoa|strrev|strlwr|strupr|stricmp|strcmpi|strnicmp)|_strdup|_countof|gets|(?:gets|strcat|strncat|strncpy|memcpy|localtime)_s|__gcd|__lg)(?=\s*\()/;
/** As in `busy[days + 1][24] = {0}`. */
const ZEROED_ARRAY = /\b(\w+)((?:\s*\[(?:[^[\]]|\[[^[\]]*\])*\])+)\s*=?\s*\{(?:[\s{]*(?:0|0LL|0\.0|false|NULL|nullptr|'\\0'))?[\s}]*\}/g;

/**
 * Replaces a pattern in the code, and not in comments or literals.
 * @param {string} text @param {RegExp} pattern @param {(...groups: string[]) => string} change
 */
function inCode(text, pattern, change) {
  return text.replace(new RegExp(`(${pattern.source})|${TEXT}`, "gm"), (all, found, ...groups) => (found ? change(found, ...groups) : all));
}

/** @param {string} text */
const codeOf = (text) => text.replace(new RegExp(TEXT, "gm"), " ");

/** @param {string} one @param {string} other */
const sharedLength = (one, other) => [...one, ""].findIndex((letter, index) => letter !== other[index]);

/** Finds each header as Windows would: in any letter case, and here in any folder, the nearest first. @param {Source} source @param {Source[]} sources @param {Allow} allow */
function withIncludesFound({ path, text }, sources, allow) {
  const key = (/** @type {string} */ path) => path.replace(/.*[\\/]/, "").normalize().toLowerCase();
  return text.replace(/^([ \t]*#[ \t]*include[ \t]*)["<]([^">\n]+)[">]/gm, (line, directive, name) => {
    const namesakes = sources.filter((other) => key(other.path) === key(name) && (line.endsWith('"') || other.path.endsWith(name)));
    const [theirs] = namesakes.sort((a, b) => +b.path.endsWith(name) - +a.path.endsWith(name) || sharedLength(b.path, path) - sharedLength(a.path, path));
    if (theirs) return `${directive}"/src/${theirs.path}"`;
    if (NEEDLESS.test(key(name)) || SUPPLIED.test(key(name))) allow("header", name);
    if (NEEDLESS.test(key(name))) return "";
    const plain = name.replaceAll("\\", "/").toLowerCase();
    if (plain === name || (line.endsWith('"') && !SUPPLIED.test(plain))) return line;
    if (!SUPPLIED.test(plain)) allow("headerCase", name);
    return `${directive}<${plain}>`;
  });
}

/** @param {string} text @param {Allow} allow */
function withMainAsInt(text, allow) {
  let caller = "";
  text = inCode(text, /\bvoid(\s+)main(?=\s*\(\s*(int\b)?)/, (_, space, takesArguments) => {
    allow("mainWithoutInt");
    caller = `\nint main(int count, char **words) { sprintfit_main(${takesArguments ? "count, words" : ""}); return 0; }\n`;
    return `void${space}sprintfit_main`;
  });
  const isTypeless = /(^|[;}>]|^#.*)\s*^[ \t]*main\s*\([^()]*\)\s*\{/m.test(codeOf(text)) && !/\w\s+main\s*\(/.test(codeOf(text).replace(/^\s*#.*/gm, ""));
  if (!isTypeless) return text + caller;
  allow("mainWithoutInt");
  return inCode(text, /^[ \t]*main(?=\s*\()/, () => "int main");
}

/** The sources as Clang can take them. @param {Source[]} sources @param {Allow} allow */
export function adapted(sources, allow) {
  const code = sources.map(({ text }) => codeOf(text)).join("\n");
  const defines = (/** @type {string} */ name) => new RegExp(String.raw`#\s*define\s+${name}\b|\b${name}\s*\([^(){};]*\)\s*(const\s*)?\{`).test(code);
  if (/\bbool\s+operator\s*<\s*\([^(),]*\)\s*\{/.test(code)) allow("lessWithoutConst");
  if (/\brandom_shuffle\b/.test(code)) allow("function", "random_shuffle");
  return sources.map((source) => {
    let text = withMainAsInt(withIncludesFound(source, sources, allow), allow);
    text = inCode(text, FUNCTIONS, (name) => (defines(name) ? name : (allow("function", name), `sprintfit_${name.replace(/^_+/, "")}`)));
    return { path: source.path, text: text.replace(/%(\d*)I64(?=[dux])/g, "%$1ll") };
  });
}

/**
 * The sources, changed so that the compiler's errors may go away, or nothing if no such change is known.
 * @param {Source[]} sources @param {string} log @param {Allow} allow
 */
export function repaired(sources, log, allow) {
  const errors = [...log.matchAll(/^\/src\/(.+?):(\d+):\d+: error: (.*)/gm)].map(([, path, line, message]) => ({ path, line: +line, message }));
  const code = sources.map(({ text }) => codeOf(text)).join("\n");
  // A global such as `index` or `list` that clashes with the library's. If the program uses a member so named, it stays.
  const clashes = errors.flatMap(({ message }) => /^(?:reference to|redefinition of) '(\w+)' (?:is ambiguous|as different kind of symbol)/.exec(message)?.[1] ?? []);
  const names = [...new Set(clashes)].filter((name) => !new RegExp(String.raw`(\.|->|::)\s*${name}\b|\b${name}\s*<[\w\s:,]*>`).test(code));
  names.forEach((name) => allow("renamed", name));

  const changed = sources.map(({ path, text }) => {
    const lines = text.split("\n");
    for (const { line } of errors.filter((error) => error.path === path && error.message.startsWith("variable-sized object may not be initialized"))) {
      allow("variableArray");
      // The zeros are written by one more declarator, since others may follow in the same declaration.
      lines[line - 1] = lines[line - 1].replace(ZEROED_ARRAY, (_, array, sizes) => {
        const spare = `sprintfit_${array}_${line}`;
        return `${array}${sizes}, *${spare} = (__typeof__(${spare}))__builtin_memset(${array}, 0, sizeof ${array})`;
      });
    }
    const renamed = names.reduce((text, name) => inCode(text, new RegExp(String.raw`^[ \t]*#[ \t]*include.*|\b${name}\b`), (it) => (it === name ? `${name}_` : it)), lines.join("\n"));
    return { path, text: renamed };
  });
  return changed.some(({ text }, index) => text !== sources[index].text) ? changed : undefined;
}
