import { createVSIX } from "@vscode/vsce";

// The project has no public address, so the README's links stay as they are.
await createVSIX({
  packagePath: "intercept-events.vsix",
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
