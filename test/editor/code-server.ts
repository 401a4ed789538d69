import { execFileSync, spawn, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { CHECKOUT, folderWith } from "../support/disk";

// code-server is VS Code with its interface in a browser. It is large, so it lives in a cache, not in node_modules.
const VERSION = "4.100.3";
const CACHE = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"),
  "intercept-events",
  `code-server-${VERSION}`,
);
const PACKAGE = join(CACHE, "node_modules/code-server");
const SCREENSHOTS = join(CHECKOUT, ".cache/screenshots");

function install() {
  if (existsSync(join(CACHE, "ready"))) return;
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(join(CACHE, "package.json"), JSON.stringify({ private: true, allowScripts: { argon2: true } }));
  const npm = (cwd, ...args) =>
    execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], { cwd, stdio: "inherit" });
  // Its install script downloads a search tool that these tests do not need.
  npm(CACHE, "install", `code-server@${VERSION}`, "--ignore-scripts");
  for (const part of ["lib/vscode", "lib/vscode/extensions"])
    npm(join(PACKAGE, part), "install", "--omit=dev", "--ignore-scripts");
  npm(CACHE, "rebuild", "argon2");
  writeFileSync(join(CACHE, "ready"), "");
}

const onPath = (names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** Where the system allows it, the editor runs with an empty folder mounted over the checkout. */
function withoutCheckout(command) {
  const hide = [
    onPath(["unshare"]),
    "--map-root-user",
    "--mount",
    onPath(["sh"]),
    "-c",
    '"$0" -t tmpfs none "$1" && shift && exec "$@"',
    onPath(["mount"]),
    CHECKOUT,
  ];
  if (!hide.includes(undefined) && spawnSync(hide[0], [...hide.slice(1), "true"]).status === 0)
    return [...hide, ...command];
  console.log("    This system cannot hide the checkout from the editor.");
  return command;
}

function findBrowser() {
  const found = process.env.CHROMIUM ?? onPath(["chromium", "chromium-browser", "google-chrome"]);
  if (!found) throw new Error("The editor tests need Chromium: install it, or set CHROMIUM to its path.");
  return found;
}

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.tips.enabled": false,
  "editor.minimap.enabled": false,
  "editor.fontSize": 15,
  "files.autoSave": "off",
  "git.enabled": false,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "chat.commandCenter.enabled": false,
  "extensions.ignoreRecommendations": true,
  "typescript.disableAutomaticTypeAcquisition": true,
  "json.schemaDownload.enable": false,
  "security.workspace.trust.startupPrompt": "never",
};

/** Starts VS Code with the VSIX installed, and gives a way to open folders in it. */
export async function startEditor({ trusting = true } = {}) {
  install();
  const home = folderWith({ "data/User/settings.json": JSON.stringify(SETTINGS) });
  // Like most users' machines, this has no Node or npm on its PATH, and the VSIX is all that it gets of the project.
  const bin = folderWith();
  for (const tool of ["sh", "bash", "env"]) symlinkSync(onPath([tool]), join(bin, tool));
  const env = { HOME: home, PATH: bin, SHELL: join(bin, "sh"), LANG: "C.UTF-8", EXTENSIONS_GALLERY: "{}" };
  const vsix = join(home, "intercept-events.vsix");
  copyFileSync(join(CHECKOUT, "intercept-events.vsix"), vsix);
  const args = [
    join(PACKAGE, "out/node/entry.js"),
    "--user-data-dir",
    join(home, "data"),
    "--extensions-dir",
    join(home, "extensions"),
    "--config",
    join(home, "config.yaml"),
  ];
  execFileSync(process.execPath, [...args, "--install-extension", vsix], {
    env,
    cwd: home,
    stdio: "pipe",
  });
  const flags = "--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check".split(" ");
  if (trusting) flags.push("--disable-workspace-trust");
  const [program, ...rest] = withoutCheckout([process.execPath, ...args, ...flags]);
  const server = spawn(program, rest, {
    env,
    cwd: home,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const stopServer = () => server.exitCode ?? process.kill(-server.pid, "SIGKILL");
  process.once("exit", stopServer);
  const address = await new Promise((resolve, reject) => {
    server.stdout.on("data", (data) => /http:\/\/127\.0\.0\.1:\d+/.exec(data)?.forEach(resolve));
    server.once("exit", (code) => reject(new Error(`code-server exited with ${code}`)));
  });
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ["--disable-gpu", "--disable-background-networking"],
  });
  return {
    async open(folder) {
      const page = await browser.newPage({ viewport: { width: 1200, height: 680 } });
      page.setDefaultTimeout(60_000);
      await page.route(
        (url) => url.hostname !== "127.0.0.1",
        (route) => route.abort(),
      );
      await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
      await page.locator(".explorer-folders-view").waitFor();
      return new Window(page);
    },
    async stop() {
      await browser.close();
      process.off("exit", stopServer);
      stopServer();
    },
  };
}

class Window {
  constructor(readonly page) {}

  async openFile(...path) {
    for (const name of path)
      await this.page.locator(".explorer-folders-view .monaco-list-row").getByText(name, { exact: true }).click();
    await this.page.locator(`.editor-instance .monaco-editor[data-uri$="${path.at(-1)}"] .view-lines`).click();
    // Until the extension is active, keys such as F5, F9 and F12 do nothing. Its view is the one sign of that.
    if (/\.(sqf|cpp|ext|ts)$/.test(path.at(-1))) await this.see(".pane-header", "Events");
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: 30 });
  }

  /** Keys that come before the box has the focus would go into the file. */
  async palette(text) {
    await this.press("F1");
    await this.page.locator(".quick-input-box input:focus").fill(`>${text}`);
  }

  async command(title) {
    await this.until(() => this.palette(title), ".quick-input-list .monaco-list-row.focused", title);
    await this.press("Enter");
  }

  async goTo(line, column = 1) {
    await this.press("Control+G");
    // The box opens and reads its text a moment after each key, and what comes sooner goes to the file or is lost.
    await this.page.locator(".quick-input-box input:focus").fill(`:${line}:${column}`);
    await this.see(".quick-input-list .monaco-list-row.focused", new RegExp(`line ${line}\\b`));
    await this.press("Enter");
    await this.see(".statusbar-item", `Ln ${line},`);
  }

  async breakAt(line) {
    await this.goTo(line);
    await this.press("F9");
  }

  async pressF5() {
    await this.page.locator(".editor-instance .view-lines").click();
    await this.press("F5");
  }

  chooseSimulator() {
    return this.page.locator(".notification-toast .monaco-button", { hasText: "Use the simulator" }).click();
  }

  async startSimulator() {
    await this.pressF5();
    await this.chooseSimulator();
  }

  async evaluate(expression, result) {
    await this.page.locator(".repl-input-wrapper .view-lines").click();
    await this.page.keyboard.insertText(expression);
    await this.press("Escape", "Enter");
    await this.see(".repl .evaluation-result", result);
  }

  async stopDebugging() {
    await this.press("Shift+F5");
    await this.page.locator(".debug-toolbar").waitFor({ state: "hidden" });
  }

  see(selector, text) {
    return this.page.locator(selector, { hasText: text }).first().waitFor();
  }

  gone(selector) {
    return this.page.locator(selector).first().waitFor({ state: "detached" });
  }

  /** Repeats an action until it has its effect, since the editor gives no sign of when a provider is ready. */
  async until(action, selector, text) {
    for (let tries = 1; ; tries++) {
      await action();
      try {
        return await this.page.locator(selector, { hasText: text }).first().waitFor({ timeout: 3000 });
      } catch (error) {
        if (tries === 20) throw error;
        await this.press("Escape");
      }
    }
  }

  suggestion(label) {
    return this.until(() => this.press("Control+Space"), ".suggest-widget .monaco-list-row.focused", label);
  }

  async quickFix(title) {
    await this.until(() => this.press("Control+."), ".action-widget .monaco-list-row", title);
    const chosen = this.page.locator(".action-widget .monaco-list-row.focused", { hasText: title });
    while ((await chosen.count()) === 0) await this.press("ArrowDown");
    await this.press("Enter");
  }

  screenshot(name) {
    return this.page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) });
  }
}
