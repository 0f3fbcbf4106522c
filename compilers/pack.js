// pack.js FOLDER: turns the npm packages in FOLDER/node_modules into what the site serves. scripts/setup runs it.
//
//   FOLDER/compilers/  the large files: gzipped, cut into parts that any host takes, and named after their content
//   FOLDER/vendor/     the small scripts, and manifest.json, which lists the parts
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { COMMON_FLAGS, CPP_FLAGS, STANDARD } from "../static/app/clang-flags.js";

const PART_BYTES = 16 << 20;
/** What `<bits/stdc++.h>` has in GCC, less what WASI has no library for. */
const HEADERS = `algorithm any array bit bitset cassert cctype cerrno cfloat charconv chrono cinttypes climits cmath compare
  complex cstdarg cstddef cstdint cstdio cstdlib cstring ctime deque exception forward_list fstream functional iomanip ios
  iostream istream iterator limits list map memory numbers numeric optional ostream queue random ranges regex set span sstream
  stack stdexcept string string_view thread tuple type_traits unordered_map unordered_set utility valarray variant vector`;

const folder = process.argv[2];
const ours = (/** @type {string} */ path) => new URL(path, import.meta.url);
const installed = (/** @type {string} */ path) => join(folder, "node_modules", path);

/** libc++ compares through const references, and GCC and Visual C++ do not. So only they take an `operator<` that is not const. */
function lenientComparison() {
  const resources = readFileSync(installed("@yowasp/clang/gen/llvm-resources.tar"), "latin1");
  const header = /#ifndef _LIBCPP___ALGORITHM_COMP_H\n[^]*?#endif \/\/ _LIBCPP___ALGORITHM_COMP_H/.exec(resources)?.[0] ?? "";
  const strict = "return __lhs < __rhs;";
  if (!header.includes(strict)) throw new Error("libc++'s __algorithm/comp.h has changed");
  const notice = "// libc++'s header, with one line changed. SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception\n";
  return `${notice}${header.replace(strict, "return const_cast<_Tp&>(__lhs) < const_cast<_Up&>(__rhs);")}\n`;
}

/** The headers and objects that every compilation starts from. The precompiled header saves most of its time. */
async function prepare() {
  const { runClang } = await import(pathToFileURL(installed("@yowasp/clang/gen/bundle.js")).href);
  await runClang(null, {}, { fetchProgress() {} });
  const headers = Object.fromEntries(readdirSync(ours("include")).map((name) => [name, readFileSync(ours(`include/${name}`))]));
  const all = ["#pragma once", ...HEADERS.split(/\s+/).map((name) => `#include <${name}>`), '#include "../habits.h"', '#include "../microsoft.h"', ""].join("\n");
  const comparison = lenientComparison();
  const include = { ...headers, bits: { "stdc++.h": all }, __algorithm: { "comp.h": comparison } };
  const files = { include, "support.c": readFileSync(ours("support.c")), "exceptions.cpp": readFileSync(ours("exceptions.cpp")) };
  const make = async (/** @type {string[]} */ ...args) => (await runClang([...args, "-o", "made"], files)).made;
  return {
    ...Object.fromEntries(Object.entries(headers).map(([name, text]) => [`include/${name}`, text])),
    "include/bits/stdc++.h": all,
    "include/__algorithm/comp.h": comparison,
    "exceptions.o": await make("clang++", ...COMMON_FLAGS, ...CPP_FLAGS, STANDARD, "-Wall", "-Werror", "-c", "exceptions.cpp"),
    "support.o": await make("clang", ...COMMON_FLAGS, "-Wall", "-Werror", "-c", "support.c"),
    "all.pch": await make("clang++", ...COMMON_FLAGS, ...CPP_FLAGS, STANDARD, "-fpch-instantiate-templates", "-x", "c++-header", "/include/bits/stdc++.h"),
  };
}

/** @param {Record<string, Uint8Array | string>} files */
function pack(files) {
  return Object.entries(files).map(([name, content]) => {
    const packed = gzipSync(content, { level: 6 });
    const parts = [];
    for (let at = 0; at < packed.length; at += PART_BYTES) {
      const part = packed.subarray(at, at + PART_BYTES);
      const file = `${createHash("sha256").update(part).digest("hex").slice(0, 20)}.bin`;
      writeFileSync(join(folder, "compilers", file), part);
      parts.push({ file, bytes: part.length });
    }
    return { name, parts };
  });
}

/** @type {(from: string, names: string[]) => Record<string, Uint8Array>} */
const read = (from, names) => Object.fromEntries(names.map((name) => [name, readFileSync(installed(`${from}/${name}`))]));

mkdirSync(join(folder, "compilers"), { recursive: true });
const clang = read("@yowasp/clang/gen", readdirSync(installed("@yowasp/clang/gen")).filter((name) => name.startsWith("llvm")));
const python = read("pyodide", ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"]);
const manifest = { clang: pack({ ...clang, ...(await prepare()) }), python: pack(python) };

cpSync(installed("@bjorn3/browser_wasi_shim/dist"), join(folder, "vendor/wasi"), { recursive: true, filter: (path) => !path.endsWith("info") });
cpSync(installed("@yowasp/clang/gen/bundle.js"), join(folder, "vendor/clang.js"));
writeFileSync(join(folder, "vendor/manifest.json"), JSON.stringify(manifest));
cpSync(ours("NOTICE.md"), join(folder, "compilers/NOTICE.md"));
cpSync(ours("MPL-2.0.txt"), join(folder, "compilers/MPL-2.0.txt"));
cpSync(installed("@bjorn3/browser_wasi_shim/LICENSE-APACHE"), join(folder, "compilers/Apache-2.0.txt"));
cpSync(installed("@bjorn3/browser_wasi_shim/LICENSE-MIT"), join(folder, "compilers/MIT-browser_wasi_shim.txt"));
