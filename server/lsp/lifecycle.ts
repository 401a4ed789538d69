import * as lsp from "vscode-languageserver/node";
import type { Traffic } from "./traffic";

const { ServerNotInitialized, InvalidRequest } = lsp.ErrorCodes;

/** A connection that serves only between `initialize` and `shutdown`, and answers other requests as the protocol asks. */
export function connect(input: NodeJS.ReadableStream, output: NodeJS.WritableStream, traffic: Traffic): lsp.Connection {
  const [reader, writer] = [new lsp.StreamMessageReader(input), new lsp.StreamMessageWriter(output)];
  let stage: "new" | "serving" | "shut down" = "new";

  function objection(method: string): { code: number; message: string } | undefined {
    if (stage === "shut down") return { code: InvalidRequest, message: "The server is shut down." };
    if (stage === "serving")
      return method === "initialize"
        ? { code: InvalidRequest, message: "The server is initialized already." }
        : undefined;
    return method === "initialize" ? undefined : { code: ServerNotInitialized, message: "Send initialize first." };
  }

  const messageStrategy: lsp.MessageStrategy = {
    handleMessage(message, next) {
      traffic.note();
      if (lsp.Message.isRequest(message)) {
        const error = objection(message.method);
        if (error) return void writer.write({ jsonrpc: "2.0", id: message.id, error } as lsp.ResponseMessage);
        if (message.method === "initialize") stage = "serving";
        if (message.method === "shutdown") stage = "shut down";
      } else if (lsp.Message.isNotification(message) && stage !== "serving" && message.method !== "exit") return;
      next(message);
    },
  };
  input.on("end", () => process.exit(stage === "shut down" ? 0 : 1));
  return lsp.createConnection(lsp.ProposedFeatures.all, reader, writer, { messageStrategy });
}
