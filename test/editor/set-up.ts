import { startEditor } from "./code-server";

/** Starts VS Code for a suite. Gives a function that opens a folder in a window, which closes with its test. */
export function editorForSuite(options) {
  let editor, window;
  before(async function () {
    this.timeout(600_000);
    editor = await startEditor(options);
  });
  afterEach(async function () {
    if (this.currentTest.state === "failed") await window?.screenshot(`failure ${this.currentTest.title.slice(0, 30)}`);
    await window?.page.close();
  });
  after(() => editor?.stop());
  return async (folder) => (window = await editor.open(folder));
}
