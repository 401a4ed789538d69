import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { CHECKOUT, CLI, folderWith } from "../support/disk";

const DRIVER = `
local function ask(method, line, column)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, vim.lsp.util.make_position_params(), 30000))
  return answer.result
end
vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
local seen = { diagnostic = vim.diagnostic.get(0)[1].code, hover = ask("hover", 2, 14).contents.value }
seen.completion = ask("completion", 2, 16).items[1].label
seen.signature = ask("signatureHelp", 2, 1).signatures[1].label
vim.api.nvim_win_set_cursor(0, { 2, 14 })
vim.lsp.buf.rename("my_fnc_run")
vim.wait(30000, function() return vim.api.nvim_get_current_line():match("my_fnc_run") end)
vim.cmd("silent wall")
io.stdout:write(vim.json.encode(seen))
`;

describe("the manual's snippet in Neovim", () => {
  it("gives findings, hover, completion, signatures and rename", () => {
    const [, snippet] = /```lua\r?\n([^]*?)```/.exec(readFileSync(join(CHECKOUT, "docs/editor.md"), "utf8"));
    const home = folderWith({
      "init.lua": snippet,
      "driver.lua": DRIVER,
      "bin/intercept-events": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    });
    chmodSync(join(home, "bin/intercept-events"), 0o755);
    const mission = folderWith({
      "description.ext": 'class CfgFunctions { class my { class all { file = "fn"; class go {}; }; }; };\n',
      "fn/fn_go.sqf": '// Goes there.\nparams ["_to"];\nhint _to\n',
      "ai/a.sqf": 'player addEventHandler ["Fird", {}];\n[1] call my_fnc_go;\n',
    });
    const args = ["--headless", "-n", "-i", "NONE", "-u", join(home, "init.lua"), "ai/a.sqf"];
    const { stdout, stderr, error } = spawnSync("nvim", [...args, "-c", `luafile ${home}/driver.lua`, "-c", "qa!"], {
      cwd: mission,
      env: { HOME: home, PATH: join(home, "bin") + delimiter + process.env.PATH },
      encoding: "utf8",
    });
    assert.ifError(error);
    assert.ok(stdout, stderr);
    const { diagnostic, hover, completion, signature } = JSON.parse(stdout);
    assert.deepEqual([diagnostic, completion], ["unknown-event", "my_fnc_go"]);
    assert.match(hover, /Goes there/);
    assert.match(signature, /^\[_to\] call my_fnc_go/);
    assert.match(readFileSync(join(mission, "description.ext"), "utf8"), /class run \{/);
    assert.ok(existsSync(join(mission, "fn/fn_run.sqf")));
  });
});
