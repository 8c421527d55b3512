import fs from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { errorCode, UsageError } from '../errors.js';
import { copyOwner, ifPresent, removeIfEmpty } from './write.js';

export interface Lock {
  /** Tells processes on other machines that the holder is still at work. */
  renew(): void;
  /** Also removes the folder, if nothing else is in it. */
  release(): void;
}

/** How long a lock counts with no renewal, where its process is on another machine or container. */
const remoteLeaseMs = 10_000;
/** The same for a running process that may only have been given the id of a dead one. */
const localLeaseMs = 600_000;
const maxWaitMs = 15_000;

/** Processes with the same value can see each other's ids. */
function machineName(): string {
  const link = '/proc/self/ns/pid';
  const namespace = fs.existsSync(link) ? fs.readlinkSync(link) : '';
  return `${hostname().slice(0, 64)}${namespace}`.replace(/\W/g, '');
}

/** On Linux, when a process began, which tells it from an earlier one with the same id. */
function startTime(pid: number): string | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? 'ended' : fields[19];
  } catch {
    return undefined;
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function isHeld(folder: string, name: string): boolean {
  const stats = fs.lstatSync(join(folder, name), { throwIfNoEntry: false });
  if (!stats) return false;
  const age = Math.abs(Date.now() - stats.mtimeMs);
  const [pid, started, machine] = name.split('.');
  if (machine !== machineName()) return age < remoteLeaseMs;
  if (!isRunning(Number(pid))) return false;
  const actual = startTime(Number(pid));
  return actual === undefined ? age < localLeaseMs : actual === started;
}

/** Gives the names of the other lock files, or `undefined` if the folder went away meanwhile. */
function announce(folder: string, own: string): string[] | undefined {
  return ifPresent(() => {
    // What root leaves in a user's tree, as from a container, that user must be able to clear.
    if (fs.mkdirSync(folder, { recursive: true })) copyOwner(folder, fs.statSync(dirname(folder)));
    fs.writeFileSync(join(folder, own), '', { flag: 'wx' });
    return fs.readdirSync(folder).filter((name) => name.endsWith('.lock') && name !== own);
  });
}

const sleep = (ms: number): unknown =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/**
 * Makes `folder` and waits until no other process holds it. Each process adds a file that names it,
 * and steps back if it then sees a live one's. With one shared lock file, as the usual libraries
 * have, two processes could both take over from a dead one, and only after a timeout.
 */
export function lockFolder(folder: string, onWait?: () => void): Lock {
  const unique = Math.random().toString(36).slice(2);
  const own = [process.pid, startTime(process.pid) ?? 0, machineName(), unique, 'lock'].join('.');
  const path = join(folder, own);
  const deadline = Date.now() + maxWaitMs;
  for (;;) {
    const others = announce(folder, own);
    const holder = others?.find((name) => isHeld(folder, name));
    if (others && !holder) {
      for (const name of others) fs.rmSync(join(folder, name), { force: true });
      break;
    }
    fs.rmSync(path, { force: true });
    if (Date.now() > deadline) {
      const who = holder ? `Process ${holder.split('.')[0]}` : 'Another process';
      throw new UsageError(`${who} is still editing the files in ${dirname(folder)}.`);
    }
    onWait?.();
    sleep(10 + Math.random() * 40);
  }
  return {
    renew: () => fs.utimesSync(path, new Date(), new Date()),
    release() {
      fs.rmSync(path, { force: true });
      removeIfEmpty(folder);
    },
  };
}
