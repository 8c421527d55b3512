// One interface to both language servers: TypeScript 7 speaks LSP, and 5.9 its own protocol.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Both frame what they send with a Content-Length header. */
function connect(args, cwd, onMessage) {
  const child = spawn(process.execPath, args, { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  let buffer = Buffer.alloc(0);
  child.stdout.on('data', (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let end = buffer.indexOf('\r\n\r\n'); end >= 0; end = buffer.indexOf('\r\n\r\n')) {
      const length = Number(/Content-Length: (\d+)/.exec(buffer.subarray(0, end))[1]);
      if (buffer.length < end + 4 + length) return;
      onMessage(JSON.parse(buffer.subarray(end + 4, end + 4 + length)));
      buffer = buffer.subarray(end + 4 + length);
    }
  });
  return child;
}

async function lsp(typescript, dir, file) {
  const waiting = new Map();
  const child = connect([join(typescript, 'bin/tsc'), '--lsp', '--stdio'], dir, (message) => {
    if (!message.method) waiting.get(message.id)(message.result);
    else if (message.id !== undefined) send({ id: message.id, result: null });
  });
  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  const request = (method, params) =>
    new Promise((resolve) =>
      send({ id: waiting.set(waiting.size, resolve).size - 1, method, params }),
    );
  const uri = pathToFileURL(file).href;
  const at = (method, [line, character]) =>
    request(`textDocument/${method}`, { textDocument: { uri }, position: { line, character } });

  await request('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(dir).href,
    capabilities: {},
  });
  send({ method: 'initialized', params: {} });
  let version = 1;
  const languageId = file.endsWith('.tsx') ? 'typescriptreact' : 'typescript';
  const textDocument = { uri, languageId, version, text: readFileSync(file, 'utf8') };
  send({ method: 'textDocument/didOpen', params: { textDocument } });
  return {
    child,
    edit: (text) =>
      send({
        method: 'textDocument/didChange',
        params: { textDocument: { uri, version: ++version }, contentChanges: [{ text }] },
      }),
    complete: async (place) =>
      ((await at('completion', place))?.items ?? []).map((item) => item.label),
    hover: async (place) => JSON.stringify((await at('hover', place))?.contents),
    async define(place) {
      const [{ uri, range }] = [await at('definition', place)].flat();
      return {
        file: fileURLToPath(uri),
        line: range.start.line + 1,
        column: range.start.character + 1,
      };
    },
  };
}

function tsserver(typescript, dir, file) {
  const waiting = new Map();
  const args = [join(typescript, 'lib/tsserver.js'), '--disableAutomaticTypingAcquisition'];
  const child = connect(args, dir, (message) => waiting.get(message.request_seq)?.(message.body));
  const request = (command, more) =>
    new Promise((resolve) => {
      const seq = waiting.set(waiting.size + 1, resolve).size;
      child.stdin.write(
        `${JSON.stringify({ seq, type: 'request', command, arguments: { file, ...more } })}\n`,
      );
    });
  const at = (command, [line, character]) =>
    request(command, { line: line + 1, offset: character + 1 });
  request('open');
  return {
    child,
    edit: (fileContent) => request('updateOpen', { openFiles: [{ file, fileContent }] }),
    complete: async (place) =>
      ((await at('completionInfo', place))?.entries ?? []).map((entry) => entry.name),
    hover: async (place) => (await at('quickinfo', place))?.documentation,
    async define(place) {
      const [{ file, start }] = await at('definition', place);
      return { file, line: start.line, column: start.offset };
    },
  };
}

/**
 * Opens `file` of the project in `dir`. Each question takes the file's new text, with `|` for the
 * cursor.
 * @param {string} typescript The compiler's package folder.
 */
export async function openEditor(typescript, dir, file) {
  const start = existsSync(join(typescript, 'lib/tsserver.js')) ? tsserver : lsp;
  const server = await start(typescript, dir, join(dir, file));
  const ask = (question) => (text) => {
    const lines = text.slice(0, text.lastIndexOf('|')).split('\n');
    server.edit(text.replace(/\|(?=[^|]*$)/, ''));
    return server[question]([lines.length - 1, lines.at(-1).length]);
  };
  return {
    complete: ask('complete'),
    hover: ask('hover'),
    define: ask('define'),
    // Both servers end when their input does.
    close: () => new Promise((resolve) => server.child.once('exit', resolve).stdin.end()),
  };
}
