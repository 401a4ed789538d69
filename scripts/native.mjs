// Builds the C++ parts into dist/native/<platform>.
import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const MINGW = "x86_64-w64-mingw32-g++-posix";

const ADVICE = {
  linux: "CMake and a C++17 compiler (on Debian or Ubuntu: apt install cmake g++ make)",
  win32: "CMake and Visual Studio's C++ build tools",
  cross: "CMake and MinGW (on Debian or Ubuntu: apt install cmake make g++-mingw-w64-x86-64-posix)",
};

export class MissingTools extends Error {}

const cmake = (...args) => spawnSync("cmake", args, { cwd: root, encoding: "utf8" });

/** Configures and builds in .cache/native/<name>, and gives that folder. */
export function compile(name, options, target = "all", advice = ADVICE.linux) {
  const folder = join(root, ".cache/native", name);
  const configured = cmake("-S", "native", "-B", folder, "-DCMAKE_BUILD_TYPE=Release", ...options);
  if (configured.error || /CMAKE_CXX_COMPILER|CMAKE_MAKE_PROGRAM|compiler/i.test(configured.stderr)) {
    throw new MissingTools(`Running plugins needs the native libraries. To build them, install ${advice}.`);
  }
  const targets = target === "all" ? [] : ["--target", target];
  const built = configured.status
    ? configured
    : cmake("--build", folder, "--config", "Release", "-j", String(availableParallelism()), ...targets);
  if (built.status !== 0) throw new Error(built.stdout + built.stderr);
  process.stderr.write(built.stderr);
  return folder;
}

export function buildNative(platform = process.platform) {
  const cross = platform !== process.platform;
  if (!(platform in ADVICE) || (cross && platform !== "win32") || (!cross && process.arch !== "x64")) {
    throw new MissingTools(
      `The libraries for ${platform} cannot be built here: Arma's extensions are for 64-bit Windows and Linux.`,
    );
  }
  const options = cross ? ["-DCMAKE_SYSTEM_NAME=Windows", `-DCMAKE_CXX_COMPILER=${MINGW}`] : [];
  const folder = compile(platform, options, "all", ADVICE[cross ? "cross" : platform]);
  const installed = cmake("--install", folder, "--config", "Release", "--prefix", join(root, "dist/native", platform));
  if (installed.status !== 0) throw new Error(installed.stderr);
}
